// npm's oidc-provider on loopback, with the claims of Google and of Entra, in Chromium.
/* global Event */
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import { URLSearchParams } from "node:url";
import { plugIn } from "../authenticator.js";
import { answerAs, isIn, newProvider, stopProviders } from "../provider.js";
import { newSites } from "../sites.js";
import { dialogOf, follow, MARKUP, newTenant, see, signedIn, staffd, submit, watchPages } from "../steps.js";
import {
  browser,
  fill,
  heading,
  inspect,
  instance,
  mailedLink,
  newPage,
  PASSWORD,
  press,
  run,
  signIn,
} from "../support.js";

watchPages();
const sites = newSites();

const acme = await newTenant("Acme");
const google = await newProvider(acme, "", "google", (who) => ({
  email: acme.at(who.replace("-at-home", "")),
  email_verified: true,
  hd: who.endsWith("-at-home") ? undefined : `${acme.slug}.example`,
  given_name: MARKUP,
}));
const nova = await newTenant("Nova");
const [directory, objectId] = [randomUUID(), randomUUID()];
const entra = await newProvider(nova, `/${directory}/v2.0`, "entra", (who) => ({
  tid: directory,
  oid: who === "eva" ? objectId : directory,
  preferred_username: `${who}@nova.example`,
  amr: ["pwd", "mfa"],
}));

await test("a personal Google account is refused, and the organisation's signs in, after a code", async () => {
  const id = await acme.member("Ana Álvarez");
  const own = await signedIn(acme.at("ana"));
  const post = async (path, data) =>
    (await (await own.request.post(`/api/staff/${path}`, { data })).json()).data;
  const { secret } = await post("me/two-factor", { password: PASSWORD });
  const { recovery_codes } = await post("me/two-factor/confirm", {
    otp: run("oathtool", "--totp", "-b", secret),
  });

  const page = await newPage({ mayCall: [google.origin] });
  await page.goto(`/console/sign-in?tenant=${acme.slug}`);
  await see(page, "Sign in with Google");
  await inspect(page, "upstream-sign-in");
  await follow(page, "Sign in with Google");
  await answerAs(page, "ana-at-home");
  await see(page, "Google did not confirm an account of this organisation.");
  await page.context().clearCookies();
  await follow(page, "Try again");
  await follow(page, "Sign in with Google");
  await answerAs(page, "ana");
  await heading(page, "One more step");
  await inspect(page, "upstream-step");
  await fill(page, { Code: recovery_codes[0] });
  await press(page, "Sign in");
  await isIn(page);

  await acme.owner.goto(`/console/people/${id}`);
  await press(acme.owner, "Remove the link");
  await submit(acme.owner, "Remove");
  await see(acme.owner, "No account is linked.");
  assert.equal((await page.request.get("/api/staff/me")).status(), 401);
});

await test("where it is required, an invitee joins through it, and an owner still has a password", async () => {
  staffd("tenant", "upstream", "--slug", acme.slug, "--require", "yes");
  await acme.invite("new", { first_name: "Nia" });
  const page = await newPage({ mayCall: [google.origin] });
  await page.goto(mailedLink(acme.at("new")));
  await press(page, "Join with Google");
  await answerAs(page, "nia");
  await isIn(page);
  await page.goto("/console/profile");
  await see(page, acme.at("nia"));
  await inspect(page, "upstream-account");
  // The dialog learns late that she has no password to give, and must not be sent before that.
  await page.route("**/me/passkeys", (route) => setTimeout(() => route.fallback(), 500), { times: 1 });
  await press(page, "Set up");
  await press(dialogOf(page), "Continue");
  await see(dialogOf(page), "Scan this");

  const other = await newPage();
  await other.goto(`/console/sign-in?tenant=${acme.slug}`);
  await press(other, "Owners can sign in with a password");
  await signIn(other, acme.at("owner"), acme.password);
  await isIn(other);
});

await test("a member links Entra, whose second factor opens a gated site, and a client asks anew", async () => {
  await nova.member("Eva Evans");
  const wiki = sites.address("wiki");
  const app = ["--tenant", nova.slug, "--name", "Wiki"];
  const { issuer, client_id } = JSON.parse(
    staffd(
      "app",
      "create",
      ...app,
      "--site",
      wiki,
      "--redirect-uri",
      `${wiki}/back`,
      "--require-two-factor",
      "yes",
      "--json",
    ),
  );
  sites.serve(
    wiki,
    `${staffd("app", "nginx", ...app)}\n${sites.page('Hello <!--# echo var="staffd_name" -->')}`,
  );

  const own = await signedIn(nova.at("eva"), PASSWORD, { mayCall: [entra.origin] });
  await own.goto("/console/profile");
  await press(own, "Link Microsoft");
  await fill(dialogOf(own), { Password: PASSWORD });
  await press(dialogOf(own), "Continue");
  await answerAs(own, "eva");
  await see(own, "eva@nova.example");

  const page = await newPage({ mayCall: [entra.origin, wiki] });
  await page.goto(`${wiki}/a?b=c#d`);
  await follow(page, "Sign in with Microsoft");
  await answerAs(page, "eva");
  await see(page, "Hello Eva Evans");
  assert.equal(page.url(), `${wiki}/a?b=c#d`);

  const asked = {
    client_id,
    redirect_uri: `${wiki}/back`,
    response_type: "code",
    scope: "openid",
    prompt: "login",
  };
  await page.goto(`${issuer}/authorize?${new URLSearchParams(asked)}`);
  await follow(page, "Sign in with Microsoft");
  await answerAs(page, "eva");
  await page.waitForURL(/\/back\?code=/);
  assert.equal(entra.prompts.at(-1), "login");
});

const lima = await newTenant("Lima");
const sso = await newProvider(lima, "", "generic", (who) => ({ email: lima.at(who), email_verified: true }));

await test("from a tenant's own host, an invitee joins and a member signs in, at the public URL", async () => {
  const host = instance.url.replace("localhost", `${lima.slug}.localhost`);
  staffd("tenant", "update", "--slug", lima.slug, "--host", new URL(host).hostname);
  await lima.invite("joe", { first_name: "Joe" });
  const page = await newPage({ mayCall: [sso.origin, host] });
  const link = new URL(mailedLink(lima.at("joe")));
  await page.goto(host + link.pathname + link.search + link.hash);
  await see(page, "Use a passkey instead");
  await inspect(page, "upstream-invitation");
  await press(page, "Join with SSO");
  await answerAs(page, "joe");
  await isIn(page);

  await page.context().clearCookies();
  await page.goto(`${host}/console/profile`);
  await follow(page, "Sign in with SSO");
  await answerAs(page, "joe");
  await heading(page, "My account");
  assert.equal(page.url(), `${instance.url}/console/profile`);
});

await test("where it is required, a passkey links it and opens a site, and an ended session resumes", async () => {
  await lima.member("Pia Key");
  const safe = sites.address("safe");
  const app = ["--tenant", lima.slug, "--name", "Safe"];
  staffd("app", "create", ...app, "--site", safe, "--require-two-factor", "yes");
  sites.serve(safe, `${staffd("app", "nginx", ...app)}\n${sites.page("Inside")}`);
  const page = await signedIn(lima.at("pia"), PASSWORD, { mayCall: [sso.origin, safe] });
  await plugIn(page);
  await page.goto("/console/profile");
  await press(page, "Add a passkey");
  await fill(dialogOf(page), { Password: PASSWORD });
  await submit(page, "Continue");
  staffd("tenant", "upstream", "--slug", lima.slug, "--require", "yes");

  await page.goto(`/console/sign-in?tenant=${lima.slug}`);
  await follow(page, "Sign in with SSO");
  await answerAs(page, "pia");
  await see(page, "You will be asked for your passkey.");
  await press(page, "Sign in");
  await isIn(page);
  await page.goto("/console/profile");
  await see(page, "These cannot be changed after a sign-in with SSO.");
  await inspect(page, "upstream-passkeys");

  await page.context().clearCookies();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await see(page, "Your session has ended");
  assert.equal(await dialogOf(page).getByLabel("Password").count(), 0);
  await inspect(page, "upstream-again");
  const [tab] = await Promise.all([page.context().waitForEvent("page"), follow(page, "Sign in with SSO")]);
  await answerAs(tab, "pia");
  await isIn(tab);
  await tab.close();
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await page.getByRole("dialog").waitFor({ state: "detached" });

  await page.goto(safe);
  await see(page, "Your passkey is your second factor.");
  await inspect(page, "upstream-second-factor");
  await press(page, "Sign in with a passkey");
  await see(page, "Inside");
});

stopProviders();
sites.stop();
await browser.close();
