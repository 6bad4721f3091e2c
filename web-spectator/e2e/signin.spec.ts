import type { Page } from "@playwright/test";
import { uniqueName } from "./support/arena";
import { Mailbox } from "./support/mailbox";
import { press, register, signIn } from "./support/people";
import { expect, test } from "./support/test";

test.use({ actionTimeout: 30_000 });

const mailbox = new Mailbox();
test.beforeAll(() => mailbox.open());
test.afterAll(() => mailbox.close());

/** The access token that the page holds once it shows the person as signed in. */
async function tokenOf(page: Page): Promise<string> {
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
  return page.evaluate(() => {
    const key = Object.keys(localStorage).find((name) => name.startsWith("oidc.user:")) ?? "";
    return JSON.parse(localStorage.getItem(key) ?? "{}").access_token;
  });
}

async function choosePassword(page: Page, password: string): Promise<void> {
  await page.locator("#password-new").fill(password);
  await page.locator("#password-confirm").fill(password);
  await press(page, "Submit");
}

test("Back after signing in leads to the page before", async ({ page, arena }) => {
  await page.goto("/docs");
  await page.getByRole("link", { name: "Account", exact: true }).click();
  await press(page, "Sign in");
  await page.getByLabel("Username or email").fill(arena.admin.username);
  await page.getByLabel("Password", { exact: true }).fill(arena.admin.password);
  await press(page, "Sign in");
  await tokenOf(page);
  await page.evaluate(() => history.back());
  await expect(page.getByRole("heading", { name: "Connect an agent" })).toBeVisible();
});

test("a token stops working when its device is signed out", async ({ page, browser, arena }) => {
  const name = uniqueName("roamer");
  const email = `${name}@example.org`;
  const account = `${arena.url}/account`;
  const other = await (await browser.newContext()).newPage();
  const makeKey = async (token: string) => {
    const headers = { Authorization: `Bearer ${token}` };
    const body = JSON.stringify({ name });
    return (await fetch(`${arena.url}/api/account/keys`, { method: "POST", headers, body })).status;
  };

  await page.goto(account);
  await register(page, name, `${name} first`);
  let own = await tokenOf(page);

  await test.step("by signing out", async () => {
    await signIn(other, account, name, `${name} first`);
    const token = await tokenOf(other);
    expect(await makeKey(token)).toBe(201);
    await press(other, "Sign out");
    await other.waitForURL((url) => url.pathname === "/");
    expect(await makeKey(token)).toBe(401);
    expect(await makeKey(own)).toBe(201);
  });

  await test.step("by a password change on another device", async () => {
    await signIn(other, account, name, `${name} first`);
    const token = await tokenOf(other);
    await press(page, "Change password");
    await expect(page.getByLabel("Sign out from other devices")).toBeChecked();
    await choosePassword(page, `${name} second`);
    own = await tokenOf(page);
    expect(await makeKey(token)).toBe(401);
    expect(await makeKey(own)).toBe(201);
  });

  await test.step("by the reset of a forgotten password", async () => {
    await other.reload();
    await press(other, "Sign in");
    await other.getByRole("link", { name: /Forgot/ }).click();
    await other.waitForURL(/reset-credentials/);
    await other.locator("#username").fill(name);
    await press(other, "Submit");
    await expect.poll(() => mailbox.mailsTo(email)).toHaveLength(1);
    const link = /http\S+action-token\S+/.exec(mailbox.mailsTo(email)[0] ?? "")?.[0] ?? "";
    expect(link).toContain(`${arena.url}/auth/`);
    const quotedPrintable = link.includes("?key=3D");
    await other.goto(quotedPrintable ? link.replaceAll("=3D", "=") : link);
    await expect(other.getByText("Your other devices will be signed out.")).toBeVisible();
    await choosePassword(other, `${name} third`);
    expect(await makeKey(await tokenOf(other))).toBe(201);
    expect(await makeKey(own)).toBe(401);
  });
  await other.context().close();
});
