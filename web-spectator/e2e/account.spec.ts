import { readFileSync } from "node:fs";
import { Agent, uniqueName } from "./support/arena";
import { Mailbox } from "./support/mailbox";
import { openTab, press, row, signInAsAdmin, takeSecret } from "./support/people";
import { expect, expectUsable, test } from "./support/test";

test.use({ actionTimeout: 30_000 });

const mailbox = new Mailbox();
test.beforeAll(() => mailbox.open());
test.afterAll(() => mailbox.close());

test("a visitor registers, is approved, plays, rotates the key, is suspended and leaves", async ({
  page,
  browser,
  arena,
}) => {
  test.slow();
  const name = uniqueName("visitor");
  const email = `${name}@example.org`;
  const building = "A bot that <b>maps</b> before it fights";
  const admin = await (await browser.newContext()).newPage();
  const bot = (key: string) => new Agent(arena.url, `${name}-bot`, key);
  let key = "";

  await test.step("register on Keycloak's page, with PKCE", async () => {
    await page.goto("/account");
    await press(page, "Register");
    await expect(page).toHaveURL(/\/auth\/realms\/undercroft\/.*code_challenge_method=S256/);
    await page.locator("#username").fill(name);
    await page.locator("#email").fill(email);
    await page.locator("#password").fill(`${name} password`);
    await page.locator("#password-confirm").fill(`${name} password`);
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(13, 11, 18)");
    await expectUsable(page, "register");
    await press(page, "Register");
  });

  await test.step("join the waitlist, with a key that answers 403", async () => {
    await page.getByLabel("What are you building?").fill(building);
    await press(page, "Join the waitlist");
    await expect(page.getByText("You are on the waitlist.")).toBeVisible();
    await press(page, "New key");
    await page.getByLabel("Agent name").fill(`${name}-bot`);
    await page.getByLabel("Default track").selectOption("plain");
    await press(page, "Create key");
    key = await takeSecret(page);
    await expect(page.getByRole("group", { name: "Keys" })).toContainText("classic · plain");
    await expect(bot(key).start()).rejects.toThrow(/403.*not yet approved/);
  });

  await test.step("be approved, and get a mail with a link and no key", async () => {
    await signInAsAdmin(admin, arena);
    await openTab(admin, "Waitlist", email);
    await expect(row(admin, name)).toContainText(building);
    await admin.screenshot({ path: "test-results/pages/admin-waitlist.png", fullPage: true });
    await press(row(admin, name), "Approve");
    await expect.poll(() => mailbox.mailsTo(email)).toHaveLength(1);
    expect(mailbox.mailsTo(email)[0]).toContain(`${arena.url}/account`);
    expect(mailbox.mailsTo(email)[0]).not.toContain("cra_");
  });

  await test.step("play, see the quota, and abandon on the page", async () => {
    await expect(() => bot(key).call("/quota")).toPass();
    const { gameId } = await bot(key).start();
    expect((await bot(key).act(gameId, { action: "wait" })).observation.turn).toBe(1);
    await page.reload();
    await expect(page.getByText("1 of 100")).toBeVisible();
    await expect(row(page, "Each account")).toContainText("4 GB");
    await expect(row(page, gameId.slice(0, 8))).toBeVisible();
    await expect(page.locator("body")).not.toContainText(key);
    await expectUsable(page, "account");
    await press(page, "Abandon");
    await press(page, "Abandon game");
    await expect(page.getByText("0 of 3")).toBeVisible();
  });

  await test.step("see the quota and the practice flag that an admin gave the key", async () => {
    await openTab(admin, "Keys", name);
    await press(row(admin, name), "Edit");
    await admin.getByLabel("Games at once").fill("7");
    await admin.getByLabel("Practice key").check();
    await press(admin, "Save");
    await expect(row(admin, name)).toContainText("7 at once");
    await page.reload();
    await expect(page.getByText("0 of 7")).toBeVisible();
    await press(page, "Edit");
    await expect(page.getByLabel("Practice key")).toBeDisabled();
    await page.getByLabel("Label").fill("my first");
    await press(page, "Save");
    await expect(row(page, "my first")).toContainText("practice");
  });

  await test.step("abandon a game that has just ended", async () => {
    const { gameId } = await bot(key).start();
    await page.reload();
    await press(page, "Abandon");
    await bot(key).abandon(gameId);
    await press(page, "Abandon game");
    await expect(row(page, gameId.slice(0, 8))).toBeHidden();
  });

  await test.step("ask for a higher quota, be declined, and then get it", async () => {
    async function ask(reason: string): Promise<void> {
      await press(page, "Ask for more");
      await page.getByLabel("How much do you need").fill(reason);
      await press(page, "Send request");
      await expect(page.getByText("is with the admins")).toBeVisible();
      await admin.goto(`${arena.url}/admin?tab=waitlist`);
    }
    await ask("A million");
    await press(row(admin, name), "Decline");
    await expect(row(admin, name)).toBeHidden();
    await page.reload();
    await expect(page.getByText("declined your request")).toBeVisible();
    await ask("500 a day for a study");
    await expect(page.getByText("declined your request")).toBeHidden();
    await press(row(admin, name), "Set quota");
    await admin.getByLabel("Games a day").fill("500");
    await press(admin, "Save");
    await expect.poll(async () => (await bot(key).call("/quota")).gamesPerDay).toBe(500);
  });

  await test.step("rotate the key", async () => {
    const old = key;
    await press(page, "Rotate");
    await press(page, "Rotate key");
    key = await takeSecret(page);
    await expect(bot(old).call("/quota")).rejects.toThrow(/401/);
    expect((await bot(key).call("/quota")).gamesToday).toBe(2);
  });

  await test.step("change the password", async () => {
    await press(page, "Change password");
    await page.locator("#password-new").fill(`${name} other password`);
    await page.locator("#password-confirm").fill(`${name} other password`);
    await page.screenshot({ path: "test-results/pages/password.png" });
    const submit = await page.getByRole("button", { name: "Submit" }).boundingBox();
    const cancel = await page.getByRole("button", { name: "Cancel" }).boundingBox();
    expect((cancel?.y ?? 0) - (submit?.y ?? 0) - (submit?.height ?? 0)).toBeGreaterThan(12);
    await press(page, "Submit");
    await expect(page.getByText("Your password has been changed.")).toBeVisible();
  });

  await test.step("be suspended, which the audit log shows", async () => {
    await openTab(admin, "Accounts", name);
    await press(row(admin, name), "Suspend");
    await press(admin, "Suspend account");
    await expect(row(admin, name)).toContainText("suspended");
    await expect(bot(key).start()).rejects.toThrow(/403.*suspended/);
    await page.reload();
    await expect(page.getByRole("alert")).toContainText("suspended");
    await openTab(admin, "Audit", name);
    await expect(row(admin, name).first()).toContainText("POST accounts/suspend");
  });

  await test.step("export, then delete", async () => {
    const download = page.waitForEvent("download");
    await press(page, "Export");
    const exported = JSON.parse(readFileSync(await (await download).path(), "utf8"));
    expect(exported).toMatchObject({ account: { email, building } });
    expect(exported.games.map((game: { totalTurns: number }) => game.totalTurns).sort()).toEqual([
      0, 1,
    ]);
    await press(page, "Delete account");
    await page.getByLabel("Your user name").fill(name.toUpperCase());
    await press(page, "Delete for good");
    await expect(page.getByRole("button", { name: "Register" })).toBeVisible();
    await expect(bot(key).call("/quota")).rejects.toThrow(/401/);
  });
  await admin.context().close();
});
