import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { PasswordOnce } from "../account/confirmation";
import { ROOT, type Values, withQuery } from "../lib/address";
import { directly } from "../lib/api";
import { asApiError } from "../lib/errors";
import { t } from "../lib/i18n";
import { Link, usePlace } from "../lib/router";
import type { Upstream } from "../lib/types";
import { askAnyone, showPasskey } from "../lib/webauthn";
import { Button } from "../ui/button";
import { Field, Password } from "../ui/fields";
import { Form } from "../ui/form";
import type { Parent } from "../ui/page";
import { Notice } from "../ui/states";
import { Entrance } from "./frame";

function publicRoot({ start_url }: Upstream): string {
  return start_url.slice(0, start_url.lastIndexOf("/upstream/"));
}

function here(): string {
  return location.pathname.slice(ROOT.length) + location.search + location.hash;
}

/** The provider sends people back to the public URL, so a trip that began elsewhere would lack its cookie. */
export function isElsewhere(upstream: Upstream): boolean {
  return new URL(upstream.start_url).origin !== location.origin;
}

export function moveToPublicUrl(upstream: Upstream): void {
  location.assign(publicRoot(upstream) + here());
}

/** `children` are the other ways in. Where they will not do for most, they wait behind `otherwise`. */
function Choice({
  way,
  otherwise,
  children,
}: { way?: JSX.Element; otherwise?: string } & Parent): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {way}
      {otherwise && !isOpen ? <Button label={otherwise} look="quiet" run={() => setOpen(true)} /> : children}
    </>
  );
}

export function UpstreamOr({ upstream, children }: { upstream?: Upstream } & Parent): JSX.Element {
  const { path, query } = usePlace();
  const afterwards: Values = { "/continue": `${query.next}${location.hash}`, "/sign-in": "" };
  const asked = { next: afterwards[path] ?? here(), login_hint: query.email, fresh: query.fresh };
  const way = upstream && (
    <a class={upstream.is_required ? "button primary" : "button"} href={withQuery(upstream.start_url, asked)}>
      {t("Sign in with {}", upstream.name)}
    </a>
  );
  return (
    <Choice way={way} otherwise={upstream?.is_required ? t("Owners can sign in with a password") : undefined}>
      {children}
    </Choice>
  );
}

/** In another tab, so that this page keeps what was entered. It carries on when that person is back. */
export function UpstreamAgain({
  upstream,
  userId,
  onSignedIn,
}: {
  upstream: Upstream;
  userId: string;
  onSignedIn: () => void;
}): JSX.Element {
  useEffect(() => {
    const look = (): void =>
      void directly<{ user: { user_id: string } }>("GET", "me").then(
        ({ user }) => user.user_id === userId && onSignedIn(),
        () => undefined,
      );
    addEventListener("focus", look);
    return () => removeEventListener("focus", look);
  }, [userId, onSignedIn]);
  return (
    <a class="button" href={upstream.start_url} target="_blank" rel="noopener">
      {t("Sign in with {}", upstream.name)}
    </a>
  );
}

export function JoinUpstreamOr({ upstream, children }: { upstream?: Upstream } & Parent): JSX.Element {
  const { token } = usePlace().query;
  // Before the press, not after: an address that joined by itself could link a stranger's account.
  const mustMove = !!upstream && isElsewhere(upstream);
  useEffect(() => void (mustMove && location.replace(publicRoot(upstream) + here())), [mustMove]);
  if (!upstream) return <>{children}</>;
  if (mustMove) return <></>;
  const join = async (): Promise<void> => {
    location.assign((await directly<{ url: string }>("POST", "upstream/accept", { token })).url);
    await new Promise((resolve) => addEventListener("pagehide", resolve));
  };
  const look = upstream.is_required ? "primary" : undefined;
  return (
    <Choice
      way={<Button label={t("Join with {}", upstream.name)} look={look} run={join} />}
      otherwise={upstream.is_required ? t("Use a password instead") : undefined}
    >
      {children}
    </Choice>
  );
}

/** What staffd asks for itself, once the provider has answered. */
export function UpstreamStep(): JSX.Element {
  const { tenant, ticket, needs } = usePlace().query;
  const [needsCode, setNeedsCode] = useState(needs === "code");
  const [needsPassword, setNeedsPassword] = useState(needs === "password");
  const submit = async (values: Values): Promise<void> => {
    try {
      const passkey = needs === "passkey" ? await showPasskey(await askAnyone()) : undefined;
      const body = { ...values, passkey, tenant, ticket };
      location.replace((await directly<{ url: string }>("POST", "upstream/confirm", body)).url);
    } catch (failure) {
      const { code } = asApiError(failure);
      if (code === "OTP_REQUIRED" && !needsCode) setNeedsCode(true);
      else if (code === "PASSKEY_NEEDS_PASSWORD" && !needsPassword) setNeedsPassword(true);
      else throw failure;
    }
  };
  return (
    <Entrance title={t("One more step")}>
      <Form submit={t("Sign in")} onSubmit={submit} isDisposable>
        {needs === "passkey" && !needsPassword && <Notice>{t("You will be asked for your passkey.")}</Notice>}
        {needs === "passkey" && needsPassword && <PasswordOnce takesFocus />}
        {needs === "password" && (
          <>
            <Notice>{t("You already have an account. Enter its password once, to link the two.")}</Notice>
            <Password />
          </>
        )}
        {needsCode && (
          <Field
            name="otp"
            label={t("Code")}
            autocomplete="one-time-code"
            hint={t("From your authenticator app, or a recovery code.")}
            takesFocus
            required
          />
        )}
      </Form>
      {needsPassword && (
        <Link to={withQuery("/reset-password", { tenant })}>{t("Forgot your password?")}</Link>
      )}
      {needs === "passkey" && (
        <p>{t("Your passkey is your second factor. If you have lost it, ask an admin.")}</p>
      )}
      <Link to={withQuery("/sign-in", { tenant })}>{t("Start again")}</Link>
    </Entrance>
  );
}
