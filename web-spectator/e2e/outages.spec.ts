/** The browser is handed the gateway's answers to an outage. The system tests cause real ones. */
import type { Page } from "@playwright/test";
import { press, signInAsAdmin } from "./support/people";
import { expect, expectUsable, test } from "./support/test";

const KEYCLOAK = "The sign-in server is not answering.";
const DATABASE = "The database, PostgreSQL, is not answering.";

/** Until the function that it gives is called. */
async function takeDown(page: Page, paths: RegExp, cause: string): Promise<() => Promise<void>> {
  const json = { error: `${cause} Try again shortly.` };
  await page.route(paths, (route) => route.fulfill({ status: 503, json }));
  return () => page.unroute(paths);
}

test("a page names the part that is down, and recovers by itself", async ({ page }) => {
  const cause = "The mapgen service is not answering.";
  const repair = await takeDown(page, /\/api\/maps\/steps/, cause);
  await page.goto("/maps?size=30x20");
  await expect(page.getByRole("alert")).toContainText(cause);
  await repair();
  await expect(page.locator("canvas")).toBeVisible();
});

test("an admin is told which part is down, and stays signed in", async ({ page, arena }) => {
  await test.step("signing in", async () => {
    const repair = await takeDown(page, /\/auth\//, KEYCLOAK);
    await page.goto("/admin");
    await press(page, "Sign in");
    await expect(page.getByRole("dialog")).toContainText(KEYCLOAK);
    await repair();
    await signInAsAdmin(page, arena);
  });

  await test.step("over figures that have gone stale", async () => {
    await expect(page.getByRole("group", { name: "Health" })).toBeVisible();
    const repair = await takeDown(page, /\/api\/admin\/system/, DATABASE);
    await expect(page.locator(".outage")).toContainText(DATABASE);
    await repair();
    await expect(page.locator(".outage")).toBeHidden();
  });

  await test.step("signing out", async () => {
    await takeDown(page, /\/auth\//, KEYCLOAK);
    await press(page, "Sign out");
    await expect(page.getByRole("dialog")).toContainText(`${KEYCLOAK} You are still signed in.`);
  });

  await test.step("in a new tab, where the System tab still opens", async () => {
    await takeDown(page, /\/api\/(account|arena)$/, DATABASE);
    await page.reload();
    await expect(page.getByRole("alert")).toContainText(DATABASE);
    await expect(page.getByRole("group", { name: "Health" })).toBeVisible();
    await expectUsable(page, "admin-outage");
    await page.unrouteAll();
    await expect(page.getByRole("navigation", { name: "Dashboard" })).toBeVisible();
  });
});
