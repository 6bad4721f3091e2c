import { expect, expectUsable, test } from "./support/test";

test("the docs start with this arena's address, and hold the manual", async ({ page, arena }) => {
  await page.goto("/docs");
  await expect(page.locator("pre").nth(1)).toContainText(`${arena.url}/api/agent/games`);
  await expectUsable(page, "docs");
  await page
    .getByRole("navigation", { name: "Manual" })
    .getByRole("link", { name: "Watching" })
    .click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Watching");
  await expectUsable(page, "docs-watching");
  await page.goto("/docs/no-such-page");
  await expect(page.getByText("The manual has no such page")).toBeVisible();
});
