import type { JSX } from "preact";
import { formatTime, t } from "../lib/i18n";
import { Link } from "../lib/router";
import type { AuditEntry } from "../lib/types";
import { Badge, Table } from "./parts";

function shown(value: unknown): string {
  return value === null || value === undefined || value === "" ? "–" : String(value);
}

function Details({ entry: { details, source, ip_address } }: { entry: AuditEntry }): JSX.Element {
  const { changes, previous } = details;
  const rows = Object.entries(changes ?? details).map(([name, value]) => (
    <tr>
      <th scope="row">{name}</th>
      {changes && <td>{shown(previous?.[name])}</td>}
      <td>{shown(value)}</td>
    </tr>
  ));
  return (
    <details>
      <summary>{t("Details")}</summary>
      {rows.length > 0 && (
        <Table
          name="Details"
          keepsColumns
          head={changes ? ["Field", "Before", "After"] : ["Field", "Value"]}
          rows={rows}
        />
      )}
      <small>
        {source} {ip_address}
      </small>
    </details>
  );
}

export function AuditTable({
  entries,
  linksPeople,
}: {
  entries: AuditEntry[];
  linksPeople?: boolean;
}): JSX.Element {
  const rows = entries.map((entry) => {
    const action = <code class="nowrap">{entry.action}</code>;
    const isLinked = linksPeople && entry.resource_type === "users" && entry.resource_id;
    return (
      <tr key={entry.log_id}>
        <td class="nowrap">{formatTime(entry.timestamp)}</td>
        <td>{entry.user_email ?? "–"}</td>
        <td>{isLinked ? <Link to={`/people/${entry.resource_id}`}>{action}</Link> : action}</td>
        <td>
          <Badge word={entry.status} />
        </td>
        <td>
          <Details entry={entry} />
        </td>
      </tr>
    );
  });
  return <Table name="Audit log" head={["Time", "By", "Action", "Result", "Details"]} rows={rows} />;
}
