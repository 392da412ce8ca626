import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { afterEach, test } from "node:test";
import {
  browser,
  fill,
  heading,
  inspect,
  instance,
  mail,
  mishaps,
  newPage,
  PASSWORD,
  press,
  run,
  signIn,
  until,
} from "./support.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const owner = await newPage();
const dialog = owner.getByRole("dialog");

async function open(name) {
  await owner.getByRole("navigation").getByRole("link", { name, exact: true }).click();
  await heading(owner, name);
}

async function submitDialog(name) {
  await press(dialog, name);
  await dialog.waitFor({ state: "detached" });
}

async function openPerson(search) {
  await owner.goto(`/console/people?search=${search}`);
  await owner.locator(".people a").click();
}

afterEach(() => assert.deepEqual(mishaps.splice(0), []));

await test("the root leads to the sign-in page, under a strict policy", async () => {
  assert.equal((await owner.request.get("/console/missing.js")).status(), 404);
  const response = await owner.goto("/?utm_source=mail");
  assert.match(response.headers()["content-security-policy"], /default-src 'none'; script-src 'self';/);
  await signIn(owner, instance.owner.username, "wrong");
  assert.match(await owner.getByRole("alert").innerText(), /is wrong\.\s*Request id: \w+/);
  await inspect(owner, "sign-in");
  await signIn(owner, instance.owner.username, instance.owner.password);
  await heading(owner, "Overview");
});

await test("invite, open the mailed link, set a password, sign in", async () => {
  await open("Invitations");
  await press(owner, "Invite");
  await fill(dialog, { "E-mail": "guest@nova.example", Message: MARKUP });
  await submitDialog("Send the invitation");

  const guest = await newPage();
  await guest.goto(/http\S+/.exec(mail("guest@nova.example"))[0]);
  await fill(guest, { "Full name": MARKUP, Password: "password" });
  await press(guest, "Accept the invitation");
  await guest.locator("[aria-invalid=true] + small", { hasText: "too common" }).waitFor();
  await inspect(guest, "accept");
  await fill(guest, { Password: PASSWORD });
  await press(guest, "Accept the invitation");
  await heading(guest, "Sign in");
  await signIn(guest, "guest@nova.example", PASSWORD);
  await heading(guest, "My account");
  assert.deepEqual(await guest.getByRole("navigation").getByRole("link").allInnerTexts(), ["My account"]);
  await guest.getByText(MARKUP).waitFor();
  await guest.goto("/console/settings");
  await heading(guest, "Page not found");
});

await test("an invitation is resent with a new link, and revoked", async () => {
  await press(owner, "Invite");
  await fill(dialog, { "E-mail": "unsure@nova.example" });
  await submitDialog("Send the invitation");
  const first = mail("unsure@nova.example");
  const invitation = owner.getByRole("row", { name: "unsure@" });
  await press(invitation, "Resend");
  assert.notEqual(mail("unsure@nova.example", 2), first);
  await press(invitation, "Revoke");
  await inspect(owner, "confirm");
  await submitDialog("Revoke");
  await invitation.getByText("Cancelled").waitFor();
});

await test("add a person, who changes the mailed password and sets up a second factor", async () => {
  await open("People");
  await press(owner, "Add a person");
  await fill(dialog, { "First name": "José", "Last name": "Ñúñez", "E-mail": "jose@nova.example" });
  const username = dialog.getByLabel("Username");
  const first = await until(async () => /^nova\.jnunez\.\d+$/.exec(await username.inputValue())?.[0]);
  while ((await username.inputValue()) === first) await press(dialog, "Regenerate");
  await inspect(owner, "add-person");
  await press(dialog, "Create");
  await heading(owner, "José Ñúñez");

  const jose = await newPage();
  const mailed = /Password: (.+)/.exec(mail("jose@nova.example"))[1];
  await jose.goto("/console/");
  await signIn(jose, "jose@nova.example", mailed);
  await fill(jose, { "Current password": mailed, "New password": PASSWORD });
  await inspect(jose, "forced-change");
  await press(jose, "Change password");
  await fill(jose, { Password: PASSWORD });
  await press(jose, "Set up");
  await jose.getByAltText("QR code").waitFor();
  await inspect(jose, "profile");
  await fill(jose, { Code: run("oathtool", "--totp", "-b", await jose.locator("img + code").innerText()) });
  await press(jose, "Turn on");
  const recoveryCode = await jose.locator(".codes code").first().innerText();
  await press(jose, "Sign out");

  const [staffd, ...options] = instance.cli;
  run(
    staffd,
    ...options,
    "tenant",
    "create",
    "--slug",
    "other",
    "--name",
    "Other Ltd",
    "--owner-email",
    "jose@nova.example",
  );
  await signIn(jose, "jose@nova.example", PASSWORD);
  await fill(jose, { Code: recoveryCode });
  await inspect(jose, "second-factor");
  await press(jose, "Sign in");
  await jose.getByLabel("Organisation").selectOption("Other Ltd");
  await inspect(jose, "tenant-choice");
  await press(jose, "Sign in");
  await jose.locator(".brand", { hasText: "Other Ltd" }).waitFor();
});

await test("reset a forgotten password, in Italian", async () => {
  const guest = await newPage({ locale: "it-IT" });
  await guest.goto("/console/");
  await guest.getByRole("link", { name: "Password dimenticata?" }).click();
  await fill(guest, { Email: "guest@nova.example" });
  await inspect(guest, "forgot");
  await press(guest, "Invia un link");
  await guest.getByText("in arrivo").waitFor();
  await guest.goto(/http\S+/.exec(mail("guest@nova.example", 2))[0]);
  await fill(guest, { "Nuova password": `${PASSWORD}!` });
  await inspect(guest, "reset");
  await press(guest, "Salva");
  await fill(guest, { "Email o nome utente": "guest@nova.example", Password: `${PASSWORD}!` });
  await press(guest, "Accedi");
  await heading(guest, "Il mio account");
});

await test("people scroll on, are found as one types, and survive an expired token", async () => {
  await open("People");
  const rows = owner.locator(".people li");
  await rows.nth(49).scrollIntoViewIfNeeded();
  await rows.nth(99).waitFor({ state: "attached" });
  await owner.context().clearCookies({ name: "access_token" });
  await owner.getByLabel("Search").pressSequentially("onerror", { delay: 40 });
  await owner.getByText("People: 1", { exact: true }).waitFor();
  assert.match(owner.url(), /search=onerror/);
  assert.equal(await rows.locator("strong").innerText(), MARKUP);

  const [file] = await Promise.all([owner.waitForEvent("download"), press(owner, "Export")]);
  assert.equal(
    readFileSync(await file.path(), "utf8")
      .trim()
      .split("\n").length,
    2,
  );
});

await test("a person's page grants a role, says why, and asks before disabling and erasing", async () => {
  await openPerson("guest@");
  await heading(owner, MARKUP);
  await press(owner, "Grant a role");
  await dialog.getByLabel("Role").selectOption("Nurse");
  await fill(dialog, { Expires: "2099-01-31" });
  await submitDialog("Grant a role");
  await owner.locator("li", { hasText: "donors:view" }).getByText("Nurse").waitFor();
  await press(owner, "Edit");
  await dialog.getByLabel("Unit").selectOption("Rho");
  await submitDialog("Save");
  await owner.locator("dd", { hasText: "Rho" }).waitFor();
  await inspect(owner, "person");

  await press(owner, "Disable");
  await dialog.getByText(`${MARKUP} will lose access`).waitFor();
  await owner.keyboard.press("Escape");
  await press(owner, "Disable");
  await submitDialog("Disable");
  await press(owner, "Erase");
  await submitDialog("Erase");
  await heading(owner, "Erased");
});

await test("units, roles, rules and settings are edited, and their names stay text", async () => {
  await open("Organisation");
  await press(owner, "Add a unit");
  await fill(dialog, { Name: MARKUP });
  await dialog.getByLabel("Part of").selectOption("Provincia di Roma");
  await submitDialog("Create");
  await owner.getByRole("link", { name: MARKUP }).waitFor();

  await open("Roles");
  await press(owner, "New role");
  await fill(dialog, { Name: MARKUP, Code: "x", Permissions: "stock:count" });
  await submitDialog("Create");
  await owner.getByRole("columnheader", { name: MARKUP }).waitFor();

  await open("Onboarding rules");
  await press(owner, "New rule");
  await dialog.getByLabel("Unit").selectOption("Rho");
  await fill(dialog, {
    "Full name": MARKUP,
    "E-mail": "sales@nova.example",
    Phone: "+14155550199",
    "Commission (%)": "2.5",
  });
  await submitDialog("Create");
  const rule = owner.getByRole("row", { name: MARKUP });
  await press(rule, "Revoke");
  await submitDialog("Revoke");
  await rule.getByText("Cancelled").waitFor();

  await open("Settings");
  await fill(owner, { Name: "Nova Salute" });
  await press(owner, "Save");
  await owner.locator(".brand", { hasText: "Nova Salute" }).waitFor();
});

await test("an import shows errors at their cells, takes a mapping, and runs", async () => {
  const choose = (csv) =>
    owner
      .locator("[type=file]")
      .setInputFiles({ name: "people.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await open("Import");
  await choose(`email;Who;phone\nnew1@nova.example;${MARKUP};5.2E+12\nnew2@nova.example;Ada Rossi;\n`);
  await owner.getByLabel("Who", { exact: true }).selectOption("Full name");
  await owner.getByRole("cell", { name: "Ada", exact: true }).waitFor();
  await owner.locator("td.fault", { hasText: "lost digits" }).waitFor();
  await inspect(owner, "import");

  await choose(`email;name\nnew1@nova.example;${MARKUP}\nnew2@nova.example;Ada Rossi\n`);
  await press(owner, "Import");
  await owner.getByText("Finished").waitFor();
  await inspect(owner, "import-run");
  assert.match(mail("new2@nova.example"), /Hello Ada/);
});

await test("the audit log shows before and after", async () => {
  await open("Audit log");
  await fill(owner, { Action: "update_tenant" });
  await until(async () => (await owner.locator("summary").count()) === 1);
  await owner.locator("summary").click();
  await owner.getByRole("row", { name: "name Nova Nova Salute", exact: true }).waitFor();
  await inspect(owner, "audit-entry");
});

await test("every section is accessible at its own address", async () => {
  for (const path of ["overview", "people", "invitations", "rules", "units", "roles", "audit", "settings"]) {
    await owner.goto(`/console/${path}`);
    await inspect(owner, path);
    assert.equal(await owner.locator("[role=alert], img[src=x]").count(), 0, path);
  }
});

await browser.close();
