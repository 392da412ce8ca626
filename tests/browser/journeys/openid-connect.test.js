// Two clients that we did not write, in Chromium: Debian's mod_auth_openidc and npm's openid-client.
import assert from "node:assert/strict";
import { webcrypto } from "node:crypto";
import { chmodSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { test } from "node:test";
import * as openid from "openid-client";
import { newSites } from "../sites.js";
import { newTenant, see, staffd, watchPages } from "../steps.js";
import { browser, heading, inspect, newPage, PASSWORD, press, signIn, until } from "../support.js";

// Debian 12's Node 18 has these, but not as the globals that openid-client expects.
globalThis.crypto ??= webcrypto;
globalThis.CryptoKey ??= webcrypto.CryptoKey;

watchPages();
const sites = newSites();
const acme = await newTenant("Acme");
const nurse = await acme.role("Nurse");

function register(name, ...options) {
  return JSON.parse(staffd("app", "create", "--tenant", acme.slug, "--name", name, "--json", ...options));
}

async function newNurse(name) {
  const id = await acme.member(name);
  await acme.api("POST", `users/${id}/roles`, { role_id: nurse });
  return id;
}

function startApache(url, { issuer, client_id, client_secret }) {
  const modules = "mpm_event authn_core authz_core authz_user auth_openidc include mime".split(" ");
  writeFileSync(`${sites.www}/ward.shtml`, '<h1>Ward</h1><!--#echo var="REMOTE_USER" -->');
  writeFileSync(`${sites.www}/bye.shtml`, "<h1>Bye</h1>");
  for (const page of ["ward", "bye"]) chmodSync(`${sites.www}/${page}.shtml`, 0o644);
  sites.stack(
    "start-apache",
    new URL(url).port,
    `${modules.map((it) => `LoadModule ${it}_module /usr/lib/apache2/modules/mod_${it}.so`).join("\n")}
    DocumentRoot ${sites.www}
    TypesConfig /dev/null
    <Location />
      ForceType text/html
      Options +Includes
      SetOutputFilter INCLUDES
    </Location>
    OIDCProviderMetadataURL ${issuer}/.well-known/openid-configuration
    OIDCClientID ${client_id}
    OIDCClientSecret ${client_secret}
    OIDCRedirectURI ${url}/callback
    OIDCCryptoPassphrase "for a test"
    OIDCScope "openid profile email groups"
    OIDCRemoteUserClaim preferred_username
    OIDCCookieSameSite On
    <LocationMatch ^/(ward|callback)>
      AuthType openid-connect
      Require claim groups:NURSE
    </LocationMatch>`,
  );
}

await test("mod_auth_openidc signs in, goes by groups, signs out, and hears when access ends", async () => {
  const url = sites.address("apache");
  const direct = `http://127.0.0.1:${new URL(url).port}`;
  startApache(
    url,
    register(
      "Ward",
      ...["--redirect-uri", `${url}/callback`, "--post-logout-uri", `${url}/bye.shtml`],
      ...["--backchannel-logout-uri", `${direct}/callback?logout=backchannel`],
    ),
  );
  const id = await newNurse("Ana Álvarez");
  const page = await newPage({ mayCall: [url] });
  const open = () => page.goto(`${url}/ward.shtml?bed=7`);

  await open();
  await see(page, "to continue to Ward");
  await signIn(page, acme.at("ana"), PASSWORD);
  await heading(page, "Ward");
  assert.equal(page.url(), `${url}/ward.shtml?bed=7`);
  await see(page, (await acme.stored(id)).username);

  await page.goto(`${url}/callback?logout=${encodeURIComponent(`${url}/bye.shtml`)}`);
  await heading(page, "Bye");
  await open();
  await signIn(page, acme.at("ana"), PASSWORD);
  await heading(page, "Ward");

  // Apache keeps a session of its own, and asks staffd nothing more: only a logout token ends it.
  await acme.api("DELETE", `users/${id}/roles/${nurse}`);
  await until(async () => (await open()).status() === 401);
  await acme.api("POST", `users/${id}/roles`, { role_id: nurse });
  await page.context().clearCookies({ domain: new URL(url).hostname });
  await open();
  await heading(page, "Ward");
  await acme.api("PATCH", `users/${id}/status`, { status: "suspended" });
  await until(async () => (await open()).url().includes("/console/continue"));
});

/** An application's server, which keeps the requests that reach its callback. */
async function newCallback(context) {
  const url = sites.address("node");
  const arrivals = [];
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const body = method === "POST" ? await buffer(request) : undefined;
    if (request.url.startsWith("/callback"))
      arrivals.push(new globalThis.Request(url + request.url, { method, headers, body }));
    response.setHeader("Content-Type", "text/html").end("<h1>Client</h1>");
  }).listen(new URL(url).port, "127.0.0.1");
  context.after(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url, next: () => until(() => arrivals.shift()) };
}

function discover({ issuer, client_id, client_secret }) {
  return openid.discovery(new URL(issuer), client_id, client_secret, undefined, {
    execute: [openid.allowInsecureRequests, openid.enableNonRepudiationChecks],
  });
}

await test("openid-client as a public client: PKCE, rotation, a page's own calls, and a sign-out that asks", async (context) => {
  const { url, next } = await newCallback(context);
  const config = await discover(
    register("Phone", "--public", "--redirect-uri", `${url}/callback`, "--post-logout-uri", `${url}/bye`),
  );
  const id = await newNurse("Bo Berg");
  const pkceCodeVerifier = openid.randomPKCECodeVerifier();
  const page = await newPage({ mayCall: [url] });

  await page.goto(
    openid.buildAuthorizationUrl(config, {
      redirect_uri: `${url}/callback`,
      scope: "openid profile groups",
      code_challenge: await openid.calculatePKCECodeChallenge(pkceCodeVerifier),
      code_challenge_method: "S256",
    }).href,
  );
  await signIn(page, acme.at("bo"), PASSWORD);
  const first = await openid.authorizationCodeGrant(config, await next(), { pkceCodeVerifier });
  assert.deepEqual([first.claims().sub, first.claims().groups], [id, ["NURSE"]]);
  const tokens = await openid.refreshTokenGrant(config, first.refresh_token);
  assert.notEqual(tokens.refresh_token, first.refresh_token);

  await heading(page, "Client");
  const seenByPage = await page.evaluate(
    async ([endpoint, token]) =>
      (await fetch(endpoint, { headers: { Authorization: `Bearer ${token}` } })).json(),
    [config.serverMetadata().userinfo_endpoint, tokens.access_token],
  );
  assert.equal(seenByPage.name, "Bo Berg");

  await page.goto(
    openid.buildEndSessionUrl(config, { post_logout_redirect_uri: `${url}/bye`, state: "s" }).href,
  );
  await inspect(page, "sign-out-question");
  assert.equal((await openid.fetchUserInfo(config, tokens.access_token, id)).given_name, "Bo");
  await press(page, "Sign out");
  await page.waitForURL(`${url}/bye?state=s`);
  await assert.rejects(openid.refreshTokenGrant(config, tokens.refresh_token), { error: "invalid_grant" });
});

await test("openid-client with a secret: forms both ways, a fresh sign-in, introspection and revocation", async (context) => {
  const { url, next } = await newCallback(context);
  const config = await discover(register("Payroll", "--redirect-uri", `${url}/callback`));
  const id = await newNurse("Cy Cole");
  const page = await newPage({ mayCall: [url] });
  const checks = { expectedNonce: openid.randomNonce(), expectedState: " <é&> ", maxAge: 300 };
  const post = async (more) => {
    const request = openid.buildAuthorizationUrl(config, {
      redirect_uri: `${url}/callback`,
      scope: "openid email",
      response_mode: "form_post",
      nonce: checks.expectedNonce,
      state: checks.expectedState,
      ...more,
    });
    await page.goto(url);
    await page.evaluate(
      ([action, fields]) => {
        const form = Object.assign(document.createElement("form"), { action, method: "post" });
        for (const [name, value] of fields)
          form.append(Object.assign(document.createElement("input"), { name, value }));
        document.body.appendChild(form).submit();
      },
      [request.origin + request.pathname, [...request.searchParams]],
    );
  };
  const finish = async () => {
    const arrival = await next();
    await page.waitForURL(`${url}/callback`);
    return openid.authorizationCodeGrant(config, arrival, checks);
  };

  await post({ prompt: "none" });
  await assert.rejects(finish(), { error: "login_required" });
  await post({});
  await signIn(page, acme.at("cy"), PASSWORD);
  const first = await finish();
  await post({ prompt: "none", id_token_hint: first.id_token });
  assert.equal((await finish()).claims().sid, first.claims().sid);
  await post({ prompt: "login" });
  await signIn(page, acme.at("cy"), PASSWORD);
  const tokens = await finish();
  assert.notEqual(tokens.claims().sid, first.claims().sid);

  assert.equal((await openid.tokenIntrospection(config, tokens.access_token)).sub, id);
  await openid.tokenRevocation(config, tokens.refresh_token);
  assert.equal((await openid.tokenIntrospection(config, tokens.access_token)).active, false);
});

sites.stop();
await browser.close();
