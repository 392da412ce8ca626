import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { directory, type Values } from "../lib/api";
import { t } from "../lib/i18n";
import { useViewer } from "../lib/viewer";
import { DialogButton } from "../ui/actions";
import { Field, Form } from "../ui/form";
import { Badge, Card } from "../ui/parts";

interface Enrolment {
  secret: string;
  qr_svg: string;
}

const passwordField = (): JSX.Element => (
  <Field name="password" label="Password" type="password" autocomplete="current-password" required />
);
const codeField = (): JSX.Element => <Field name="otp" label="Code" autocomplete="one-time-code" required />;

async function fetchCodes(step: string, values: Values): Promise<string[]> {
  return (await directory<{ recovery_codes: string[] }>("POST", `me/two-factor/${step}`, values))
    .recovery_codes;
}

function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): JSX.Element {
  return (
    <div class="stack">
      <p>{t("Keep these recovery codes safe. Each signs you in once, and they are not shown again.")}</p>
      <ul class="codes">
        {codes.map((code) => (
          <li>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <div>
        <button type="button" class="primary" onClick={onDone}>
          {t("I have saved them")}
        </button>
      </div>
    </div>
  );
}

export function TwoFactorSetUp({ onDone }: { onDone: () => void }): JSX.Element {
  const [enrolment, setEnrolment] = useState<Enrolment>();
  const [codes, setCodes] = useState<string[]>();
  if (codes) return <RecoveryCodes codes={codes} onDone={onDone} />;
  if (!enrolment)
    return (
      <Form
        key="start"
        submit="Set up"
        onSubmit={(values) => directory<Enrolment>("POST", "me/two-factor", values).then(setEnrolment)}
      >
        {passwordField()}
      </Form>
    );
  return (
    <Form key="confirm" submit="Turn on" onSubmit={(values) => fetchCodes("confirm", values).then(setCodes)}>
      <p>{t("Scan this with an authenticator app, or type in the key.")}</p>
      <img
        src={`data:image/svg+xml,${encodeURIComponent(enrolment.qr_svg)}`}
        alt={t("QR code")}
        width={200}
        height={200}
      />
      <code>{enrolment.secret}</code>
      {codeField()}
    </Form>
  );
}

export function TwoFactorCard(): JSX.Element {
  const { user, reload } = useViewer();
  const [codes, setCodes] = useState<string[]>();
  return (
    <Card title="Two-factor login" actions={<Badge word={user.mfa_enabled ? "On" : "Off"} />}>
      {!user.mfa_enabled && <TwoFactorSetUp onDone={reload} />}
      {codes && <RecoveryCodes codes={codes} onDone={() => setCodes(undefined)} />}
      {user.mfa_enabled && (
        <div class="row">
          <DialogButton
            label="New recovery codes"
            onSubmit={(values) => fetchCodes("recovery-codes", values).then(setCodes)}
          >
            {passwordField()}
            {codeField()}
          </DialogButton>
          <DialogButton
            label="Turn off"
            look="danger"
            onSubmit={(values) => directory("POST", "me/two-factor/disable", values)}
            then={reload}
          >
            {passwordField()}
            {codeField()}
          </DialogButton>
        </div>
      )}
    </Card>
  );
}
