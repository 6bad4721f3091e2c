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
  await page.goto("/docs/maps");
  await expect(page.locator("pre").first()).toContainText(`${arena.url}/api/maps/preview`);
  await page.goto("/docs/local-stack");
  await expect(page.getByRole("cell", { name: "postgres/" })).toHaveText("postgres/");
  await page.goto("/docs/no-such-page");
  await expect(page.getByText("The manual has no such page")).toBeVisible();
});

test("the navigation takes two rows of a phone's screen", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/docs");
  await expect(page.getByRole("heading", { name: "Connect an agent" })).toBeVisible();
  const middles = await page.locator(".masthead a").evaluateAll(async (links) => {
    await document.fonts.ready;
    return links
      .map((link) => link.getBoundingClientRect())
      .map(({ y, height }) => Math.round((y + height / 2) / 10));
  });
  expect(new Set(middles).size).toBe(2);
});
