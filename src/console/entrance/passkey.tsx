import { Fingerprint } from "lucide";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { PasswordOnce } from "../account/confirmation";
import type { Query, Values } from "../lib/address";
import { type ApiError, asApiError, type TenantChoice } from "../lib/errors";
import { t } from "../lib/i18n";
import { unsaved } from "../lib/unsaved";
import { askAnyone, type RequestOptions, showPasskey, useOpenChallenge } from "../lib/webauthn";
import { Button } from "../ui/button";
import { Field } from "../ui/fields";
import { Form } from "../ui/form";
import { Icon } from "../ui/icon";
import { Failure } from "../ui/states";
import { signIn } from "./login";

/** A passkey that has been shown, and what the server wants with it. */
interface Pending {
  credential: object;
  tenants: TenantChoice[];
  needsPassword: boolean;
}

interface PasskeyProps {
  tenant?: string;
  /** The person whose page this is. It is loaded afresh if someone else signs in. */
  as?: string;
  /** Offers passkeys in a field whose autocomplete ends in "webauthn". */
  autofills?: boolean;
  onSignedIn: () => void;
  onPending?: (isPending: boolean) => void;
}

/** Waits until one is picked or `stop` is aborted, with a new challenge as each runs out. */
async function pickedByAutofill(first: RequestOptions, stop: AbortSignal): Promise<object | undefined> {
  if (!(await PublicKeyCredential.isConditionalMediationAvailable?.())) return;
  for (let options = first; !stop.aborted; options = await askAnyone()) {
    const round = new AbortController();
    const timer = setTimeout(() => round.abort(), options.timeout * 0.8);
    stop.onabort = () => round.abort();
    const manner = { mediation: "conditional", signal: round.signal } as const;
    const credential = await showPasskey(options, manner).catch(() => undefined);
    clearTimeout(timer);
    if (credential || stop.aborted || !round.signal.aborted) return credential;
  }
}

export function PasskeySignIn({
  tenant,
  as,
  autofills,
  onSignedIn,
  onPending,
}: PasskeyProps): JSX.Element | null {
  const challenge = useOpenChallenge();
  const autofill = useRef<AbortController>(null);
  const [pending, setPending] = useState<Pending>();
  const [error, setError] = useState<ApiError>();
  useEffect(() => onPending?.(!!pending), [!!pending]);

  const send = async (shown: Pending, more: Query = {}): Promise<void> => {
    try {
      const id = await signIn({ tenant, ...more, credential: shown.credential }, "passkeys/login");
      if (!as || id === as) return onSignedIn();
      unsaved.clear();
      location.reload();
    } catch (failure) {
      const refusal = asApiError(failure);
      if (refusal.tenants.length) setPending({ ...shown, tenants: refusal.tenants });
      else if (refusal.code === "PASSKEY_NEEDS_PASSWORD") setPending({ ...shown, needsPassword: true });
      else throw refusal;
    }
  };
  const begin = (credential: object): Promise<void> =>
    send({ credential, tenants: [], needsPassword: false });
  const fail = (failure: unknown): void => setError(asApiError(failure));

  useEffect(() => {
    if (!challenge || !autofills || autofill.current) return;
    const stop = (autofill.current = new AbortController());
    pickedByAutofill(challenge, stop.signal).then(
      (credential) => credential && begin(credential).catch(fail),
      () => undefined,
    );
  }, [!!challenge]);
  useEffect(() => () => autofill.current?.abort(), []);

  const ask = async (): Promise<void> => {
    // A browser runs one request at a time.
    autofill.current?.abort();
    setError(undefined);
    await begin(await showPasskey(await askAnyone()));
  };
  if (pending)
    return (
      <Form
        submit={t("Continue")}
        onSubmit={(values: Values) => send(pending, values)}
        buttons={<Button label={t("Cancel")} run={() => setPending(undefined)} />}
        isDisposable
      >
        {pending.needsPassword && <PasswordOnce takesFocus />}
        {pending.tenants.length > 0 && (
          <Field
            name="tenant"
            label={t("Organisation")}
            options={pending.tenants.map(({ slug, name }) => [slug, name])}
            takesFocus
          />
        )}
      </Form>
    );
  if (!challenge) return null;
  return (
    <>
      <button type="button" onClick={() => void ask().catch(fail)}>
        <Icon of={Fingerprint} />
        {t("Sign in with a passkey")}
      </button>
      {error && <Failure error={error} />}
    </>
  );
}
