/** What a person does on /play. */
import type { Locator, Page } from "@playwright/test";
import { expectTurn } from "./board";
import { expect } from "./test";

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

export async function playLevel(page: Page, level: string): Promise<void> {
  await page.goto("/play");
  await page.getByLabel("Level text").fill(level);
  await button(page, "Play this level").click();
  await expectTurn(page, 0);
}

export async function expectAt(page: Page, x: number, y: number): Promise<void> {
  await expect(page.locator("canvas.tiles")).toHaveAccessibleName(new RegExp(`is at ${x}, ${y} `));
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** The game that the browser keeps. */
export function openGame(page: Page): Promise<{ gameId: string; key: string; agent: string }> {
  return page.evaluate(() => JSON.parse(localStorage.getItem("undercroft.v1.game") ?? "null"));
}

export async function quotaOf(page: Page) {
  const headers = { Authorization: `Bearer ${(await openGame(page)).key}` };
  return (await page.request.get("/api/agent/quota", { headers })).json();
}
