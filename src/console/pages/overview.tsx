import type { JSX } from "preact";
import { directory } from "../lib/api";
import { formatTime, language, t } from "../lib/i18n";
import { useLoad } from "../lib/load";
import { Link } from "../lib/router";
import { type Status, STATUSES } from "../lib/types";
import { useViewer } from "../lib/viewer";
import { MailCard } from "../ui/mail-list";
import { Card, Empty, Loaded, Title } from "../ui/parts";

const CONCERNS = ["approval", "expiring_grant", "dormant", "no_second_factor"] as const;
type Concern = (typeof CONCERNS)[number];

interface Month {
  month: string;
  joined: number;
  left: number;
}

interface Overview {
  headcount: Record<Status, number>;
  months: Month[];
  attention: {
    kind: Concern;
    user_id: string;
    full_name: string;
    email: string;
    role_name: string | null;
    at: string | null;
  }[];
  attention_totals: Record<Concern, number>;
}

const monthName = new Intl.DateTimeFormat(language, { month: "short", timeZone: "UTC" });

function BarChart({
  months,
  series,
}: {
  months: Month[];
  series: { look: string; values: number[] }[];
}): JSX.Element {
  const [step, floor, tallest] = [40, 150, 130];
  const top = Math.max(1, ...series.flatMap(({ values }) => values));
  const width = 30 / series.length;
  const summary = months
    .map(({ month }, at) => `${month}: ${series.map(({ values }) => values[at]).join(" / ")}`)
    .join(", ");
  return (
    <svg class="chart" viewBox={`0 0 ${step * months.length} 172`} role="img" aria-label={summary}>
      {months.map(({ month }, at) => (
        <g transform={`translate(${at * step + 5} 0)`}>
          {series.map(({ look, values }, place) => {
            const value = values[at] ?? 0;
            const height = Math.max(1, (value / top) * tallest);
            return (
              <>
                <rect
                  class={look}
                  x={place * width}
                  y={floor - height}
                  width={width - 2}
                  height={height}
                  rx={2}
                />
                {value > 0 && (
                  <text x={(place + 0.5) * width - 1} y={floor - height - 4}>
                    {value}
                  </text>
                )}
              </>
            );
          })}
          <text x={14} y={floor + 16}>
            {monthName.format(new Date(month))}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** Worked back from today, through each later month's joiners and leavers. */
function headcountByMonth({ headcount, months }: Overview): number[] {
  const today = headcount.active + headcount.suspended;
  return months.map((_, at) =>
    Math.max(
      0,
      months.slice(at + 1).reduce((count, month) => count - month.joined + month.left, today),
    ),
  );
}

function ConcernCard({ kind, overview }: { kind: Concern; overview: Overview }): JSX.Element {
  const people = overview.attention.filter((item) => item.kind === kind).slice(0, 5);
  const line = (item: Overview["attention"][number]): JSX.Element => (
    <li>
      <Link to={`/people/${item.user_id}`}>{item.full_name || item.email}</Link>
      <small>{[item.role_name, item.at && formatTime(item.at)].filter(Boolean).join(" · ")}</small>
    </li>
  );
  return (
    <Card
      title={kind}
      actions={<span class={people.length ? "badge warn" : "badge"}>{overview.attention_totals[kind]}</span>}
    >
      {people.length ? <ul class="lines">{people.map(line)}</ul> : <Empty />}
    </Card>
  );
}

export function OverviewPage(): JSX.Element {
  const { isAdmin } = useViewer();
  const overview = useLoad(() => directory<Overview>("GET", "overview"));
  return (
    <>
      <Title text={t("Overview")} />
      <Loaded from={overview}>
        {(data) => (
          <>
            <div class="fields">
              {STATUSES.map((status) => (
                <Link class="card tile" to={`/people?member_status=${status}`}>
                  <span class="muted">{t(status)}</span>
                  <strong>{data.headcount[status].toLocaleString(language)}</strong>
                </Link>
              ))}
            </div>
            <div class="columns">
              <Card title="Head count">
                <BarChart
                  months={data.months}
                  series={[{ look: "joined", values: headcountByMonth(data) }]}
                />
              </Card>
              <Card
                title="Joiners and leavers"
                actions={
                  <>
                    <small class="key">{t("Joined")}</small>
                    <small class="key left">{t("Left")}</small>
                  </>
                }
              >
                <BarChart
                  months={data.months}
                  series={(["joined", "left"] as const).map((look) => ({
                    look,
                    values: data.months.map((month) => month[look]),
                  }))}
                />
              </Card>
              {CONCERNS.map((kind) => (
                <ConcernCard kind={kind} overview={data} />
              ))}
              {isAdmin && <MailCard title="Failed mail" filter={{ state: "failed" }} />}
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}
