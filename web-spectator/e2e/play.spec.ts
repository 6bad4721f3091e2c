import type { Page } from "@playwright/test";
import { cameraAt, expectTurn } from "./support/board";
import { errandLevel } from "./support/errand";
import { signInAsAdmin } from "./support/people";
import { expect, expectUsable, test } from "./support/test";

async function playLevel(page: Page, level: string): Promise<void> {
  await page.goto("/play");
  await page.getByLabel("Level text").fill(level);
  await page.getByRole("button", { name: "Play this level" }).click();
  await expectTurn(page, 0);
}

async function expectAt(page: Page, x: number, y: number): Promise<void> {
  await expect(page.locator("canvas.tiles")).toHaveAccessibleName(new RegExp(`is at ${x}, ${y} `));
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test("a guest plays by arrows, WASD, vi keys and the number pad, and comes back to the game", async ({
  page,
}) => {
  await playLevel(page, errandLevel());
  await press(page, "ArrowUp", "d", "j", "g", "Numpad6", "g");
  await expectTurn(page, 6);
  await expectAt(page, 3, 2);

  await press(page, "x", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight");
  await expect(page.locator(".names")).toContainText("door");
  await press(page, "Escape", "i");
  await expectUsable(page, "play-pack");
  await expectTurn(page, 6);
  await page.getByRole("button", { name: "Equip iron sword" }).press("Enter");
  await expect(page.getByRole("list", { name: "Equipment" })).toContainText("iron sword");
  await expectUsable(page, "play");

  await page.goto("about:blank");
  await page.goto("/play");
  await expectTurn(page, 7);
  await expect(page.getByRole("log")).toContainText("You pick up the iron");
  await page.getByRole("button", { name: "Give up" }).click();
  await page.getByRole("button", { name: "Yes, give up" }).click();
  await page.getByRole("button", { name: "Play again" }).click();
  await expect(page.getByRole("button", { name: "Play classic" })).toBeVisible();
  await expectUsable(page, "play-lobby");
});

test("a click travels along a path, and a shot is aimed", async ({ page }) => {
  await playLevel(
    page,
    "kit: no\nsight: all\nb = short-bow\nz = shrieker\n###########\n#@.#......#\n#..#b...z.#\n#....#...>#\n###########",
  );
  await page.locator("canvas.tiles").click({ position: (await cameraAt(page, 0)).middleOf(4, 2) });
  await expect(page.getByRole("list", { name: "Pack" })).toContainText("short bow");
  await expectAt(page, 4, 2);
  await page.getByRole("button", { name: "Pack" }).click();
  await page.getByRole("button", { name: "Equip short bow" }).click();
  await page.getByRole("button", { name: "Shoot" }).click();
  await expect(page.locator(".prompt")).toContainText("Aiming east");
  await expect(page.locator(".names")).toContainText("shrieker");
  await press(page, "t");
  await expect(page.getByRole("log")).toContainText(/shrieker for \d+/);
});

test("keys are rebound in the help, and a pasted Sokoban level is won", async ({ page }) => {
  await playLevel(page, "#######\n#@ $ .#\n#######");
  await press(page, "?");
  await page.getByRole("button", { name: "Add a key for East", exact: true }).click();
  await press(page, "w");
  await expect(page.getByRole("button", { name: "Remove w from North", exact: true })).toHaveCount(
    0,
  );
  await expectUsable(page, "play-help");
  await page.reload();
  await expectTurn(page, 0);
  await press(page, "w", "w", "w");
  await expect(page.locator(".banner")).toContainText("Victory");
});

test("a level that cannot be read says why and keeps its text, and classic starts at a click", async ({
  page,
}) => {
  await page.goto("/play");
  await page.getByLabel("Level text").fill("#####\n#$ .#\n#####");
  await page.getByRole("button", { name: "Play this level" }).click();
  await expect(page.getByRole("alert")).toContainText(/player/i);
  await expect(page.getByLabel("Level text")).toHaveValue(/\$/);
  await page.getByRole("button", { name: "Play classic" }).click();
  await expectTurn(page, 0);
  await expect(page.getByText(/Playing as guest-/)).toBeVisible();
});

test("someone who is signed in plays a ranked game under their own name", async ({
  page,
  arena,
}) => {
  await signInAsAdmin(page, arena);
  await page.goto("/play");
  const [created] = await Promise.all([
    page.waitForResponse("**/api/agent/games"),
    page.getByRole("button", { name: "Play classic" }).click(),
  ]);
  const game = await (await page.request.get(`/api/games/${(await created.json()).gameId}`)).json();
  expect(game).toMatchObject({ human: true, ranked: true });
  await expect(page.getByText(`Playing as ${game.agent}`)).toBeVisible();
  await page.getByRole("button", { name: "Give up" }).click();
  await page.getByRole("button", { name: "Yes, give up" }).click();
  await expect(page.locator(".banner")).toContainText("Gave up");
});
