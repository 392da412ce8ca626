import { directly } from "./api";
import { t } from "./i18n";
import { useLoad } from "./load";

// WebAuthn's JSON forms, converted here because only recent browsers do it themselves.

type Named = { type: "public-key"; id: string; transports: AuthenticatorTransport[] }[];

export interface RequestOptions {
  challenge: string;
  timeout: number;
  rpId: string;
  allowCredentials: Named;
}

export interface CreationOptions {
  challenge: string;
  rp: PublicKeyCredentialRpEntity;
  user: { id: string; name: string; displayName: string };
  pubKeyCredParams: PublicKeyCredentialParameters[];
  excludeCredentials: Named;
}

function decoded(text: string): ArrayBuffer {
  const bytes = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)).buffer;
}

function encoded(buffer: ArrayBuffer): string {
  const text = btoa(String.fromCharCode(...new Uint8Array(buffer)));
  return text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function descriptors(list: Named): PublicKeyCredentialDescriptor[] {
  return list.map((item) => ({ ...item, id: decoded(item.id) }));
}

async function answer(asking: Promise<Credential | null>): Promise<object> {
  const credential = await asking.catch((cause) => {
    const isTwin = cause instanceof DOMException && cause.name === "InvalidStateError";
    throw new Error(
      isTwin
        ? t("This device already has a passkey for your account.")
        : t("No passkey was used. You can try again."),
      { cause },
    );
  });
  const { id, type, response } = credential as PublicKeyCredential;
  const made = response as AuthenticatorAttestationResponse;
  const shown = response as AuthenticatorAssertionResponse;
  const parts = made.attestationObject
    ? { attestationObject: encoded(made.attestationObject), transports: made.getTransports?.() ?? [] }
    : {
        authenticatorData: encoded(shown.authenticatorData),
        signature: encoded(shown.signature),
        userHandle: shown.userHandle ? encoded(shown.userHandle) : undefined,
      };
  return { id, rawId: id, type, response: { clientDataJSON: encoded(response.clientDataJSON), ...parts } };
}

export function createPasskey(options: CreationOptions): Promise<object> {
  const publicKey = {
    ...options,
    challenge: decoded(options.challenge),
    user: { ...options.user, id: decoded(options.user.id) },
    excludeCredentials: descriptors(options.excludeCredentials),
  };
  return answer(navigator.credentials.create({ publicKey }));
}

export function showPasskey(options: RequestOptions, manner?: CredentialRequestOptions): Promise<object> {
  const publicKey = {
    ...options,
    challenge: decoded(options.challenge),
    allowCredentials: descriptors(options.allowCredentials),
  };
  return answer(navigator.credentials.get({ ...manner, publicKey }));
}

/** A browser has passkeys only on a secure page, and never for an IP address. */
export const canHavePasskeys = "PublicKeyCredential" in window && !/^[\d.]+$|:/.test(location.hostname);

/** To a browser, a name of one label such as localhost is a public suffix, which no host may claim. */
export function worksHere(rpId: string): boolean {
  const isUnder = rpId.includes(".") && location.hostname.endsWith(`.${rpId}`);
  return canHavePasskeys && (location.hostname === rpId || isUnder);
}

export function askAnyone(): Promise<RequestOptions> {
  return directly("POST", "passkeys/options");
}

/** For someone who is not signed in. Undefined unless passkeys work on this page. */
export function useOpenChallenge(): RequestOptions | undefined {
  const { data } = useLoad(async () => (canHavePasskeys ? askAnyone() : undefined));
  return data && worksHere(data.rpId) ? data : undefined;
}
