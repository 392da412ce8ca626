// With Chromium's virtual authenticator, which also picks a passkey when autofill offers one.
/* global Event, navigator, PublicKeyCredential */
import assert from "node:assert/strict";
import { test } from "node:test";
import { plugIn } from "../authenticator.js";
import {
  choose,
  dialogOf,
  newTenant,
  see,
  signedIn,
  signOut,
  staffd,
  submit,
  told,
  watchPages,
} from "../steps.js";
import {
  browser,
  fill,
  heading,
  inspect,
  instance,
  mail,
  mailedLink,
  newPage,
  PASSWORD,
  press,
  signIn,
} from "../support.js";

watchPages();
const acme = await newTenant("Acme");

async function add(page, password = PASSWORD) {
  await page.goto("/console/profile");
  await press(page, "Add a passkey");
  await fill(dialogOf(page), { Name: "Laptop", Password: password });
  await submit(page, "Continue");
  await told(page, "Your passkey is added.");
}

function inside(page, name) {
  return page.getByRole("button", { name: `Account: ${name}` }).waitFor();
}

async function joinWithPasskey(local, first_name) {
  const id = await acme.invite(local, { first_name, last_name: "Key" });
  const page = await newPage();
  await plugIn(page);
  await page.goto(mailedLink(acme.at(local)));
  await press(page, "Use a passkey instead");
  await press(page, "Accept the invitation");
  await inside(page, `${first_name} Key`);
  return { id, page };
}

for (const [name, alg] of Object.entries({ Esa: -7, Edda: -8, Rosa: -257 }))
  await test(`algorithm ${alg} is added, and signs in with the browser's own JSON forms`, async () => {
    await acme.member(`${name} Key`);
    const page = await signedIn(acme.at(name.toLowerCase()));
    await plugIn(page);
    await page.goto("/console/profile");
    const outcome = await page.evaluate(
      async ([alg, password]) => {
        const post = async (path, body) =>
          (await (await fetch(`/api/staff/${path}`, { method: "POST", body: JSON.stringify(body) })).json())
            .data;
        const creation = await post("me/passkeys/options", { password });
        creation.pubKeyCredParams = creation.pubKeyCredParams.filter((it) => it.alg === alg);
        const made = await navigator.credentials.create({
          publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(creation),
        });
        await post("me/passkeys", { name: "Key", credential: made });
        const request = PublicKeyCredential.parseRequestOptionsFromJSON(await post("passkeys/options", {}));
        const login = await post("passkeys/login", {
          credential: await navigator.credentials.get({ publicKey: request }),
        });
        return [made.response.getPublicKeyAlgorithm(), login.user.first_name];
      },
      [alg, PASSWORD],
    );
    assert.deepEqual(outcome, [alg, name]);
  });

await test("a passkey is added, signs in with no name, and is renamed and removed", async () => {
  await acme.member("Ann Key");
  const page = await signedIn(acme.at("ann"));
  const held = await plugIn(page);
  await add(page);
  assert.equal((await held())[0].rpId, "localhost");
  assert.match(mail(acme.at("ann"), 2), /A passkey has been added/);
  await inspect(page, "passkeys");
  await signOut(page);
  await see(page, "Sign in with a passkey");
  await inspect(page, "passkey-sign-in");

  await signIn(page, acme.at("ann"), PASSWORD);
  await inside(page, "Ann Key");
  await page.goto("/console/profile");
  await see(page, "To change these, sign in with a passkey.");
  await press(page, "Sign in with a passkey");
  await press(page, "Rename Laptop");
  await fill(dialogOf(page), { Name: "Desk" });
  await submit(page, "Save");
  await press(page, "Remove the passkey Desk");
  await submit(page, "Remove");
  await see(page, "No passkeys yet.");
  await signOut(page);
  await press(page, "Sign in with a passkey");
  await page.getByRole("alert").getByText("This passkey was not accepted").waitFor();
});

await test("autofill signs in with no press", async () => {
  await acme.member("Fay Key");
  const page = await signedIn(acme.at("fay"));
  await plugIn(page, { autofills: true });
  await add(page);
  await page.context().clearCookies();
  await page.goto("/console/");
  await inside(page, "Fay Key");
});

await test("an invitee has no password, joins a second tenant, and confirms with the passkey", async () => {
  const { page } = await joinWithPasskey("ivy", "Ivy");
  const other = await newTenant("Other");
  await other.invite("", { email: acme.at("ivy") });
  await page.goto(mailedLink(acme.at("ivy"), 3));
  await press(page, "Use a passkey instead");
  await inspect(page, "passkey-invitation");
  await fill(page, { "First name": "Ivy" });
  await press(page, "Accept the invitation");
  await told(page, "Welcome to Other.");
  await signOut(page);
  await press(page, "Sign in with a passkey");
  await choose(page, "Organisation", "Acme");
  await press(page, "Continue");
  await inside(page, "Ivy Key");

  await page.context().clearCookies();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await see(page, "Your session has ended");
  await see(page, "Sign in with a passkey");
  await inspect(page, "passkey-again");
  await submit(page, "Sign in with a passkey");

  await page.goto("/console/profile");
  await press(page, "Set a password");
  await see(page, "You will be asked for your passkey.");
  await fill(dialogOf(page), { "New password": PASSWORD });
  await submit(page, "Set a password");
  await told(page, "Your password is changed.");
});

await test("an admin helps someone who lost theirs", async () => {
  const { id } = await joinWithPasskey("lou", "Lou");
  await acme.owner.goto(`/console/people/${id}`);
  await press(acme.owner, "Reset two-factor login");
  await see(acme.owner, "Lou Key loses their passkeys");
  await submit(acme.owner, "Reset two-factor login");
  const page = await newPage();
  await page.goto([3, 4].map((number) => /http\S+/.exec(mail(acme.at("lou"), number))).find(Boolean)[0]);
  await fill(page, { "New password": PASSWORD });
  await press(page, "Save and sign in");
  await inside(page, "Lou Key");
});

await test("where two factors are demanded, a passkey is set up and a password is then refused", async () => {
  const strict = await newTenant("Strict");
  staffd("tenant", "update", "--slug", strict.slug, "--require-two-factor", "yes");
  const page = strict.owner;
  await plugIn(page);
  await page.goto("/console/");
  await press(page, "Use a passkey instead");
  await fill(page, { Password: strict.password });
  await inspect(page, "passkey-set-up");
  await press(page, "Add a passkey");
  await inside(page, "Olga Owner");
  await signOut(page);
  await signIn(page, strict.at("owner"), strict.password);
  await see(page, "A password is not enough for this.");
  await press(page, "Sign in with a passkey");
  await inside(page, "Olga Owner");

  const recovered = staffd("owner", "recover", "--tenant", strict.slug, "--email", strict.at("owner"));
  await page.reload();
  await press(page, "Sign in with a passkey");
  await see(page, "This passkey is older than your password.");
  await fill(page, { Password: /Password: (\S+)/.exec(recovered)[1] });
  await press(page, "Continue");
  await heading(page, "Choose your own password");
});

await test("at 127.0.0.1 a password works, and My account says where passkeys do", async () => {
  const page = await newPage({ baseURL: instance.by_ip });
  await page.goto("/console/profile");
  await signIn(page, acme.at("owner"), acme.password);
  await see(page, "They work only at localhost.");
  await press(page, "Set up");
  await fill(dialogOf(page), { Password: acme.password });
  await press(dialogOf(page), "Continue");
  await see(page, "Scan this with an authenticator app");
});

await test("at a tenant's host under localhost, where a browser refuses them, none is offered", async () => {
  const own = await newTenant("Own");
  const baseURL = instance.url.replace("localhost", `${own.slug}.localhost`);
  staffd("tenant", "update", "--slug", own.slug, "--host", new URL(baseURL).hostname);
  const page = await newPage({ baseURL });
  await page.goto("/console/profile");
  await signIn(page, own.at("owner"), own.password);
  await see(page, "They work only at localhost.");
  assert.equal(await page.getByRole("button", { name: "Add a passkey" }).count(), 0);
});

await browser.close();
