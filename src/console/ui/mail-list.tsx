import type { JSX } from "preact";
import { directory, paged, type Query } from "../lib/api";
import { formatTime, type Phrase, t } from "../lib/i18n";
import { useLoad } from "../lib/load";
import type { Mail } from "../lib/types";
import { ActionButton } from "./actions";
import { Badge, Card, Empty, Loaded } from "./parts";

export function MailCard({
  title,
  filter,
  version,
}: {
  title: Phrase;
  filter: Query;
  version?: unknown;
}): JSX.Element {
  const mail = useLoad(
    () => paged<{ messages: Mail[] }>("mail", { ...filter, limit: 10 }),
    [filter, version],
  );
  const line = (message: Mail): JSX.Element => (
    <li key={message.id}>
      <div>
        {t(message.template)} · {message.to}
        <small>
          {formatTime(message.created_at)} {message.last_error}
        </small>
      </div>
      <Badge word={message.state} />
      {message.last_error && message.state !== "cancelled" && (
        <ActionButton
          label="Try again"
          run={() => directory("POST", `mail/${message.id}/retry`)}
          then={mail.reload}
        />
      )}
    </li>
  );
  return (
    <Card title={title}>
      <Loaded from={mail}>
        {({ data }) => (data.messages.length ? <ul class="lines">{data.messages.map(line)}</ul> : <Empty />)}
      </Loaded>
    </Card>
  );
}
