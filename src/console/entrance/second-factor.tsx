import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ByPasskey, confirmed, useOwnPasskeys } from "../account/confirmation";
import { addPasskey, NewPasskeyFields } from "../account/passkeys";
import { TwoFactorSetUp } from "../account/two-factor";
import { type Values, withQuery } from "../lib/address";
import { directory } from "../lib/api";
import { t } from "../lib/i18n";
import { Link } from "../lib/router";
import { worksHere } from "../lib/webauthn";
import { Button } from "../ui/button";
import { Form } from "../ui/form";
import { Notice } from "../ui/states";
import { PasskeySignIn } from "./passkey";

/** For a login that owes a second factor: to show the passkey that they have, or to set one up. */
export function SecondFactorStep({ tenant, onDone }: { tenant?: string; onDone: () => void }): JSX.Element {
  const own = useOwnPasskeys().data;
  const [byPasskey, setByPasskey] = useState(false);
  const [hasCodes, setHasCodes] = useState(false);
  // Signing in anew would leave the provider's login, which may be the only kind allowed.
  const confirmLogin = async (values: Values): Promise<void> => {
    await directory("POST", "me/passkeys/confirm", await confirmed(values));
    onDone();
  };
  if (own && !own.can_change && own.passkeys.length > 0)
    return (
      <>
        <Notice>{t("Your passkey is your second factor. If you have lost it, ask an admin.")}</Notice>
        {own.is_upstream ? (
          <Form submit={t("Sign in with a passkey")} onSubmit={confirmLogin} isDisposable>
            <ByPasskey own={own} />
          </Form>
        ) : (
          <PasskeySignIn tenant={tenant} onSignedIn={onDone} />
        )}
        {own.passkeys.some((key) => key.needs_password) && (
          <Link to={withQuery("/reset-password", { tenant })}>{t("Forgot your password?")}</Link>
        )}
      </>
    );
  return (
    <>
      {byPasskey ? (
        <Form submit={t("Add a passkey")} onSubmit={(values) => addPasskey(values).then(onDone)} isDisposable>
          <NewPasskeyFields />
        </Form>
      ) : (
        <TwoFactorSetUp onTurnedOn={() => setHasCodes(true)} onDone={onDone} />
      )}
      {own?.can_change && worksHere(own.rp_id) && !hasCodes && (
        <Button
          label={byPasskey ? t("Use an authenticator app instead") : t("Use a passkey instead")}
          run={() => setByPasskey(!byPasskey)}
        />
      )}
    </>
  );
}
