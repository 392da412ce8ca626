// After a reset by link a passkey needs the new password once, on whichever page it is met first.
import assert from "node:assert/strict";
import { test } from "node:test";
import { plugIn } from "../authenticator.js";
import { answerAs, isIn, newProvider, stopProviders } from "../provider.js";
import { newSites } from "../sites.js";
import { dialogOf, follow, newTenant, see, signedIn, staffd, submit, told, watchPages } from "../steps.js";
import { browser, fill, heading, inspect, mail, newPage, PASSWORD, press } from "../support.js";

watchPages();
const sites = newSites();
const NEW_PASSWORD = "quince-Bassoon-48";
const ASKED = "This passkey is older than your password. Enter the password too, this once.";
const safe = sites.address("safe");

async function withProvider(name) {
  const tenant = await newTenant(name);
  const claimsOf = (who) => ({ email: tenant.at(who), email_verified: true });
  return { ...tenant, origin: (await newProvider(tenant, "", "generic", claimsOf)).origin };
}

const [acme, strict] = [await withProvider("Acme"), await withProvider("Strict")];
const app = ["--tenant", acme.slug, "--name", "Safe"];
staffd("app", "create", ...app, "--site", safe, "--require-two-factor", "yes");
sites.serve(safe, `${staffd("app", "nginx", ...app)}\n${sites.page("Inside")}`);

function linkIn(address, number, path) {
  for (; ; number++) {
    const link = new RegExp(`http\\S+/${path}\\S+`).exec(mail(address, number));
    if (link) return link[0];
  }
}

async function throughProvider(page, tenant, who) {
  await page.context().clearCookies();
  await page.goto(`/console/sign-in?tenant=${tenant.slug}`);
  await follow(page, "Sign in with SSO");
  await answerAs(page, who);
}

async function addPasskey(page) {
  await page.goto("/console/profile");
  await press(page, "Add a passkey");
  await fill(dialogOf(page), { Password: PASSWORD });
  await submit(page, "Continue");
}

/** The browser of a member with a passkey, who has reset their password and is signed out. */
async function afterReset(tenant, who, { isLinked, autofills, secondDevice } = {}) {
  const email = tenant.at(who);
  await tenant.member(`${who} Key`);
  const page = await signedIn(email, PASSWORD, { mayCall: [tenant.origin, safe] });
  await plugIn(page, { autofills });
  await addPasskey(page);
  if (secondDevice) {
    await plugIn(secondDevice);
    await secondDevice.context().addCookies(await page.context().cookies());
    await addPasskey(secondDevice);
  }
  if (isLinked) {
    await throughProvider(page, tenant, who);
    await heading(page, "One more step");
    await press(page, "Sign in");
    await isIn(page);
  }
  await page.goto("/console/reset-password");
  await tenant.api("POST", "forgot-password", { email });
  const token = new URL(linkIn(email, 3, "reset-password")).searchParams.get("token");
  await tenant.api("POST", "reset-password", { token, new_password: NEW_PASSWORD });
  await page.context().clearCookies();
  return page;
}

/** A wrong password first, which must leave them where they can try again. */
async function givePassword(scope, button) {
  await see(scope, ASKED);
  await fill(scope, { Password: PASSWORD });
  await press(scope, button);
  await see(scope, /password is wrong|not your current password/);
  await fill(scope, { Password: NEW_PASSWORD });
  await press(scope, button);
}

await test("autofill asks for it", async () => {
  const page = await afterReset(acme, "fay", { autofills: true });
  await page.goto("/console/");
  await givePassword(page, "Continue");
  await isIn(page);
});

await test("a site that demands two factors asks for it after a password", async () => {
  const page = await afterReset(acme, "sam");
  await page.request.post("/api/staff/login", { data: { email: acme.at("sam"), password: NEW_PASSWORD } });
  await page.goto(safe);
  await press(page, "Sign in with a passkey");
  await givePassword(page, "Continue");
  await see(page, "Inside");
});

await test("an invitation asks for it", async () => {
  const page = await afterReset(acme, "ivy");
  await strict.invite("", { email: acme.at("ivy"), first_name: "Ivy" });
  await page.goto(linkIn(acme.at("ivy"), 4, "accept-invite"));
  await press(page, "Use a passkey instead");
  await press(page, "Accept the invitation");
  await see(page, ASKED);
  await inspect(page, "new-password-invitation");
  await givePassword(page, "Accept the invitation");
  await told(page, "Welcome to Strict.");
});

await test("a change that takes the passkey asks for it", async () => {
  const page = await afterReset(acme, "cal", { isLinked: true });
  await throughProvider(page, acme, "cal");
  await isIn(page);
  await page.goto("/console/profile");
  await see(page, "Its next sign-in asks for your password too.");
  await press(page, "Set up");
  await see(dialogOf(page), ASKED);
  await inspect(page, "new-password-confirmation");
  await givePassword(dialogOf(page), "Continue");
  await see(dialogOf(page), "Scan this");
});

await test("where another passkey has had it already, a change asks once this one is refused", async () => {
  const phone = await newPage();
  const page = await afterReset(acme, "max", { secondDevice: phone });
  await phone.goto("/console/sign-in");
  await press(phone, "Sign in with a passkey");
  await givePassword(phone, "Continue");
  await isIn(phone);

  await page.request.post("/api/staff/login", { data: { email: acme.at("max"), password: NEW_PASSWORD } });
  await page.goto("/console/profile");
  await press(page, "Change password");
  await see(dialogOf(page), "You will be asked for your passkey.");
  await fill(dialogOf(page), { "New password": PASSWORD });
  await press(dialogOf(page), "Change password");
  await fill(dialogOf(page), { "Current password": NEW_PASSWORD });
  await submit(page, "Change password");
  await page
    .getByRole("button", { name: /^Rename / })
    .first()
    .waitFor();
  assert.equal(await page.getByText("Its next sign-in asks").count(), 0);
});

await test("where the provider is required, a site that demands two factors asks for it", async () => {
  const page = await afterReset(acme, "pia", { isLinked: true });
  staffd("tenant", "upstream", "--slug", acme.slug, "--require", "yes");
  await throughProvider(page, acme, "pia");
  await isIn(page);
  await page.goto(safe);
  await see(page, "Your passkey is your second factor.");
  await inspect(page, "new-password-site");
  await givePassword(page, "Sign in with a passkey");
  await see(page, "Inside");
});

await test("where both are required, the step after the provider asks for it, once", async () => {
  const page = await afterReset(strict, "uma", { isLinked: true });
  staffd("tenant", "upstream", "--slug", strict.slug, "--require", "yes");
  staffd("tenant", "update", "--slug", strict.slug, "--require-two-factor", "yes");
  await throughProvider(page, strict, "uma");
  await heading(page, "One more step");
  await press(page, "Sign in");
  await see(page, "Forgot your password?");
  await inspect(page, "new-password-step");
  await givePassword(page, "Sign in");
  await isIn(page);

  await throughProvider(page, strict, "uma");
  await heading(page, "One more step");
  await press(page, "Sign in");
  await isIn(page);
});

stopProviders();
sites.stop();
await browser.close();
