/** What people do on Keycloak's pages and on ours. */
import type { Locator, Page } from "@playwright/test";
import type { Status } from "./arena";
import { expect } from "./test";

export function press(within: Page | Locator, name: string): Promise<void> {
  return within.getByRole("button", { name, exact: true }).click();
}

export function row(page: Page, text: string): Locator {
  return page.getByRole("row").filter({ hasText: text });
}

export async function signIn(
  page: Page,
  url: string,
  name: string,
  password: string,
): Promise<void> {
  await page.goto(url);
  await press(page, "Sign in");
  await page.getByLabel("Username or email").fill(name);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Sign in");
}

/** Registers from a page with a Register button. */
export async function register(page: Page, name: string, password: string): Promise<void> {
  await press(page, "Register");
  await page.locator("#username").fill(name);
  await page.locator("#email").fill(`${name}@example.org`);
  await page.locator("#password").fill(password);
  await page.locator("#password-confirm").fill(password);
  await press(page, "Register");
}

export async function signInAsAdmin(page: Page, arena: Status): Promise<void> {
  await signIn(page, `${arena.url}/admin`, arena.admin.username, arena.admin.password);
  await expect(page.getByRole("navigation", { name: "Dashboard" })).toBeVisible();
}

/** Opens a tab of the dashboard, and searches it. */
export async function openTab(page: Page, tab: string, search?: string): Promise<void> {
  await press(page.getByRole("navigation", { name: "Dashboard" }), tab);
  await expect(page.getByRole("button", { name: tab, pressed: true })).toBeVisible();
  if (search) {
    await page.getByRole("searchbox").fill(search);
    await press(page, "Search");
  }
}

/** Reads the secret in the open dialog, and closes it. */
export async function takeSecret(page: Page): Promise<string> {
  const dialog = page.getByRole("dialog").filter({ hasText: "never shown again" });
  const secret = await dialog.locator("code").first().innerText();
  await press(dialog, "Close");
  return secret;
}
