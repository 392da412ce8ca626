import type { JSX } from "preact";
import type { Values } from "../lib/address";
import { directory } from "../lib/api";
import { t } from "../lib/i18n";
import { Password } from "../ui/fields";
import { Confirmation, confirmed } from "./confirmation";

export async function changePassword(values: Values): Promise<string> {
  await directory("POST", "change-password", await confirmed(values));
  return t("Your password is changed.");
}

/** A generated password is changed only with itself. */
export function PasswordFields({ takesPasskey }: { takesPasskey?: boolean }): JSX.Element {
  const Current = takesPasskey ? Confirmation : Password;
  return (
    <>
      <Current name="current_password" label={t("Current password")} />
      <Password name="new_password" label={t("New password")} isNew />
    </>
  );
}
