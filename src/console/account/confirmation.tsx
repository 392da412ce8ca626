import type { JSX } from "preact";
import { useContext, useRef, useState } from "preact/hooks";
import type { Values } from "../lib/address";
import { directory } from "../lib/api";
import { t } from "../lib/i18n";
import { type Loading, useLoad } from "../lib/load";
import { type RequestOptions, showPasskey, worksHere } from "../lib/webauthn";
import { Button } from "../ui/button";
import { Password } from "../ui/fields";
import { FieldErrors, useHoldForm } from "../ui/form";
import { Notice } from "../ui/states";

export interface Passkey {
  passkey_id: string;
  name: string;
  rp_id: string;
  is_synced: boolean;
  needs_password: boolean;
  created_at: string;
  last_used_at: string | null;
}

export interface OwnPasskeys {
  rp_id: string;
  has_password: boolean;
  can_change: boolean;
  is_upstream: boolean;
  passkeys: Passkey[];
}

export function useOwnPasskeys(): Loading<OwnPasskeys> {
  return useLoad(() => directory<OwnPasskeys>("GET", "me/passkeys"));
}

/** Then a recent sign-in there confirms a change. */
export function hasOnlyProvider(own?: OwnPasskeys): boolean {
  return !!own && !own.has_password && own.passkeys.length === 0;
}

interface Naming {
  name?: string;
  label?: string;
}

export function PasswordOnce(field: Naming & { takesFocus?: boolean }): JSX.Element {
  return (
    <>
      <Notice>{t("This passkey is older than your password. Enter the password too, this once.")}</Notice>
      <Password {...field} />
    </>
  );
}

function usable(own?: OwnPasskeys): Passkey[] {
  return own?.passkeys.filter((key) => worksHere(key.rp_id)) ?? [];
}

/** Where only some passkeys need the password, it is asked for once the server has refused one. */
export function ByPasskey({ own, ...field }: Naming & { own?: OwnPasskeys }): JSX.Element {
  const errors = useContext(FieldErrors);
  const wasRefused = useRef(false);
  if ("passkey" in errors) wasRefused.current = true;
  const old = usable(own).filter((key) => key.needs_password).length;
  const needsPassword = old > 0 && (old === usable(own).length || wasRefused.current);
  return (
    <>
      <input type="hidden" name="passkey" />
      {needsPassword ? (
        <PasswordOnce {...field} />
      ) : (
        <Notice>{t("You will be asked for your passkey.")}</Notice>
      )}
    </>
  );
}

/** The current password, or a passkey in its place. Send the form's values through `confirmed`. */
export function Confirmation(field: Naming): JSX.Element {
  const { data: own, isBehind } = useOwnPasskeys();
  useHoldForm(isBehind);
  const [choice, choose] = useState<boolean>();
  const hasPasskey = usable(own).length > 0;
  const byPasskey = hasPasskey && (choice ?? !(own?.has_password && own.can_change));
  if (hasOnlyProvider(own)) return <input type="hidden" name={field.name ?? "password"} />;
  return (
    <>
      {byPasskey ? <ByPasskey own={own} {...field} /> : <Password {...field} />}
      {hasPasskey && own?.has_password && (
        <Button
          label={byPasskey ? t("Use a password instead") : t("Use a passkey instead")}
          look="quiet"
          run={() => choose(!byPasskey)}
        />
      )}
    </>
  );
}

export async function confirmed(values: Values): Promise<object> {
  if (!("passkey" in values)) return values;
  const options = await directory<RequestOptions>("POST", "me/passkeys/confirmation-options");
  return { ...values, passkey: await showPasskey(options) };
}
