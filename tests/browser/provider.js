// npm's oidc-provider on loopback, as a tenant's upstream. Version 9 does not run on Debian 12's Node 18.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { promisify } from "node:util";
import Provider, { interactionPolicy } from "oidc-provider";
import { fill, instance } from "./support.js";

const servers = [];
const SECRET = "Ab8Q~a.secret_like-Entra's";
const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });
const policy = interactionPolicy.base();
policy.add(new interactionPolicy.Prompt({ name: "select_account", requestable: true }), 0);

/** `claimsOf` gives the claims for what is typed at the provider's sign-in. */
export async function newProvider(tenant, path, kind, claimsOf) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  servers.push(server);
  const origin = `http://127.0.0.1:${server.address().port}`;
  const redirectUri = `${instance.url}/upstream/${tenant.slug}/callback`;
  const provider = new Provider(origin + path, {
    clients: [
      {
        client_id: "staffd",
        client_secret: SECRET,
        redirect_uris: [redirectUri],
        token_endpoint_auth_method: "client_secret_post",
      },
    ],
    jwks: { keys: [key] },
    pkce: { required: () => true },
    conformIdTokenClaims: false,
    claims: {
      openid: ["sub", "amr", "hd", "tid"],
      email: ["email", "email_verified", "xms_edov"],
      profile: ["oid", "given_name", "preferred_username"],
    },
    features: { devInteractions: { enabled: false } },
    interactions: { url: (_, { uid }) => `/ask/${uid}`, policy },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...claimsOf(sub) }) }),
    async loadExistingGrant({ oidc }) {
      const grant = new oidc.provider.Grant({ clientId: "staffd", accountId: oidc.session.accountId });
      grant.addOIDCScope("openid email profile");
      await grant.save();
      return grant;
    },
  });
  const serve = provider.callback();
  const prompts = [];
  server.on("request", async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, origin);
    if (pathname === `${path}/auth`) prompts.push(searchParams.get("prompt"));
    if (!pathname.startsWith("/ask/")) {
      request.originalUrl = request.url;
      request.url = request.url.slice(path.length) || "/";
      return serve(request, response);
    }
    const accountId = searchParams.get("who");
    if (!accountId)
      return response
        .setHeader("Content-Type", "text/html")
        .end("<form><label>Who <input name=who></label></form>");
    const login = { accountId, amr: claimsOf(accountId).amr };
    await provider.interactionFinished(request, response, { login, select_account: {} });
  });

  const secretFile = `${process.env.TEST_SCRATCH}/secret.${tenant.slug}`;
  writeFileSync(secretFile, `${SECRET}\n`);
  // Not with staffd(), which would block the provider that it asks.
  const { stdout } = await promisify(execFile)(instance.cli[0], [
    ...instance.cli.slice(1),
    ...["tenant", "upstream", "--slug", tenant.slug, "--issuer", origin + path, "--kind", kind],
    ...["--client-id", "staffd", "--secret-file", secretFile, "--domain", `${tenant.slug}.example`],
  ]);
  assert.ok(stdout.includes(redirectUri));
  return { origin, prompts };
}

export async function answerAs(page, who) {
  await fill(page, { Who: who });
  await page.keyboard.press("Enter");
}

export function isIn(page) {
  return page.getByRole("button", { name: /^Account: / }).waitFor();
}

export function stopProviders() {
  for (const server of servers) server.close();
}
