import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { PasswordOnce } from "../account/confirmation";
import { deviceName } from "../account/devices";
import { type Values, withoutBlanks } from "../lib/address";
import { directly } from "../lib/api";
import { formatDay } from "../lib/dates";
import { asApiError } from "../lib/errors";
import { t, word } from "../lib/i18n";
import { useLoad } from "../lib/load";
import { remember } from "../lib/preferences";
import { Link, redirect, usePlace } from "../lib/router";
import {
  askAnyone,
  createPasskey,
  type CreationOptions,
  showPasskey,
  useOpenChallenge,
} from "../lib/webauthn";
import { Button } from "../ui/button";
import { Field, Password } from "../ui/fields";
import { Form } from "../ui/form";
import { Loaded, Notice } from "../ui/states";
import { toast } from "../ui/toasts";
import { Entrance } from "./frame";
import { checkLink, type MailedLink, requireCookie, signInAddress } from "./login";
import { JoinUpstreamOr } from "./upstream";

interface Arrival {
  signed_in: boolean;
  reason?: { code: string; message: string };
}

function DeadInvitation(): JSX.Element {
  return (
    <Entrance
      title={t("This link no longer works")}
      about={t("It has been used, has expired, or a newer one has replaced it.")}
    >
      <p>
        {t(
          "If you have joined already, sign in. If not, look for a newer mail, or ask whoever invited you to resend it.",
        )}
      </p>
      <Link class="button primary" to="/sign-in">
        {t("Sign in")}
      </Link>
      <Link to="/reset-password">{t("Ask for a new link")}</Link>
    </Entrance>
  );
}

function Joined({ link, arrival }: { link: MailedLink; arrival: Arrival }): JSX.Element {
  return (
    <Entrance title={t("You have joined {}", link.tenant.name)} tenant={link.tenant}>
      <Notice>
        {link.starts_on ? t("You can sign in from {}.", formatDay(link.starts_on)) : arrival.reason?.message}
      </Notice>
      <Link to={signInAddress(link)}>{t("Sign in")}</Link>
    </Entrance>
  );
}

/** One that the account has, or else a new one. */
async function passkeyFor(link: MailedLink, token?: string): Promise<object> {
  if (link.needs_current_password) return { passkey: await showPasskey(await askAnyone()) };
  const options = await directly<CreationOptions>("POST", "passkeys/invitation-options", { token });
  return { credential: await createPasskey(options), passkey_name: deviceName(navigator.userAgent) };
}

export function AcceptInvitation(): JSX.Element {
  const { token } = usePlace().query;
  const loading = useLoad(() => checkLink(token), token);
  const [joined, setJoined] = useState<JSX.Element>();
  const [byPasskey, setByPasskey] = useState(false);
  const [needsBoth, setNeedsBoth] = useState(false);
  const offersPasskey = !!useOpenChallenge();
  const link = loading.data;
  if (joined) return joined;
  if (link === null) return <DeadInvitation />;
  if (!link)
    return (
      <Entrance title={t("Accept the invitation")}>
        <Loaded from={loading}>{() => null}</Loaded>
      </Entrance>
    );

  const accept = async ({ password, ...names }: Values): Promise<void> => {
    const arrival = await directly<Arrival>("POST", "accept-invitation", {
      ...withoutBlanks(names),
      ...(byPasskey && (await passkeyFor(link, token))),
      password,
      token,
    });
    remember("viewer", "");
    if (arrival.reason?.code === "OTP_REQUIRED") redirect(signInAddress(link));
    else if (!arrival.signed_in) return setJoined(<Joined link={link} arrival={arrival} />);
    else
      await requireCookie().then(
        () => redirect("/"),
        () => redirect(signInAddress(link)),
      );
    toast(t("Welcome to {}.", link.tenant.name));
  };
  const submit = (values: Values): Promise<void> =>
    accept(values).catch((failure) => {
      if (asApiError(failure).code !== "PASSKEY_NEEDS_PASSWORD") throw failure;
      setNeedsBoth(true);
    });
  return (
    <Entrance title={t("Join {}", link.tenant.name)} about={link.email} tenant={link.tenant}>
      <JoinUpstreamOr upstream={link.tenant.upstream}>
        <Form submit={t("Accept the invitation")} onSubmit={submit} isDisposable>
          <input type="text" autocomplete="username" value={link.email} hidden readOnly />
          <Field
            name="first_name"
            label={word("first_name")}
            autocomplete="given-name"
            value={link.first_name}
            required
          />
          <Field
            name="last_name"
            label={word("last_name")}
            autocomplete="family-name"
            value={link.last_name}
          />
          {byPasskey && needsBoth ? (
            <PasswordOnce takesFocus />
          ) : byPasskey ? (
            <Notice>
              {link.needs_current_password
                ? t("You will be asked for your passkey.")
                : t("You will sign in with your fingerprint, face or PIN, and need no password.")}
            </Notice>
          ) : (
            <>
              {link.needs_current_password && (
                <Notice>{t("You already have an account. Enter its password.")}</Notice>
              )}
              <Password isNew={!link.needs_current_password} />
            </>
          )}
        </Form>
        {offersPasskey && (
          <Button
            label={byPasskey ? t("Use a password instead") : t("Use a passkey instead")}
            run={() => setByPasskey(!byPasskey)}
          />
        )}
      </JoinUpstreamOr>
    </Entrance>
  );
}
