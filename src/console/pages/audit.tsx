import type { JSX } from "preact";
import { directory, download, paged } from "../lib/api";
import { t } from "../lib/i18n";
import { useLoad } from "../lib/load";
import { useLocation } from "../lib/router";
import type { AuditEntry } from "../lib/types";
import { useViewer } from "../lib/viewer";
import { ActionButton } from "../ui/actions";
import { AuditTable } from "../ui/audit-table";
import { Filter, optionsOf } from "../ui/form";
import { Card, Loaded, Pager, Title } from "../ui/parts";

function ChainState(): JSX.Element {
  const chain = useLoad(() =>
    directory<{ sealed: number; pending: number; rejected: number }>("GET", "audit-logs/chain"),
  );
  return (
    <Loaded from={chain}>
      {({ sealed, pending, rejected }) => (
        <div class="row">
          <span class="badge good">{t("Sealed: {}", sealed)}</span>
          <span class="badge">{t("Waiting: {}", pending)}</span>
          <span class={rejected ? "badge bad" : "badge"}>{t("Not authentic: {}", rejected)}</span>
          <small>{t("The operator checks the whole chain with {}.", "staffd audit verify")}</small>
        </div>
      )}
    </Loaded>
  );
}

export function AuditPage(): JSX.Element {
  const viewer = useViewer();
  const { query } = useLocation();
  const log = useLoad(() => paged<{ logs: AuditEntry[] }>("audit-logs", query), query);
  return (
    <>
      <Title text={t("Audit log")}>
        {viewer.can("audit:export") && (
          <ActionButton label="Export" run={() => download("audit-logs/export", query)} />
        )}
      </Title>
      {viewer.isAdmin && <ChainState />}
      <Card>
        <div class="fields" role="search">
          <Filter name="search" label="Search" type="search" />
          <Filter name="action" label="Action" />
          <Filter name="status" label="Result" options={optionsOf(["success", "failure"])} />
          <Filter name="start_date" label="From" type="date" />
          <Filter name="end_date" label="Until" type="date" />
        </div>
        <Loaded from={log}>
          {({ data, meta }) => (
            <>
              <AuditTable entries={data.logs} linksPeople={viewer.can("staff:view")} />
              <Pager page={meta.page} pages={meta.totalPages} />
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
