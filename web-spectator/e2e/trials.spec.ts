import type { Page } from "@playwright/test";
import { cameraAt } from "./support/board";
import { expect, expectUsable, test } from "./support/test";

const ARROWS: Record<string, string> = {
  north: "ArrowUp",
  south: "ArrowDown",
  west: "ArrowLeft",
  east: "ArrowRight",
};

async function expectTurn(page: Page, turn: number): Promise<void> {
  await expect(page.locator(".trial-body[aria-busy=false] > .board")).toHaveAttribute(
    "data-turn",
    String(turn),
  );
}

function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

/** The ids of the games that the page has begun, as they come. */
function gamesOf(page: Page): string[] {
  const ids: string[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith("/api/agent/games"))
      void response.json().then(
        ({ gameId }) => ids.push(gameId),
        () => {
          // The test may end, or the page be left, while a last game is on its way.
        },
      );
  });
  return ids;
}

test("a guest fails a trial, sees its solution, retries, passes by keys and goes up a level", async ({
  page,
}) => {
  const games = gamesOf(page);
  await page.goto("/trials?family=levers&level=1&seed=7");
  await expectTurn(page, 0);
  await expect(page.getByRole("list", { name: "Rules" })).toContainText("lever");
  await expectUsable(page, "trial");

  const limit = Number(/Turn 0\/(\d+)/.exec(await page.locator(".hud").innerText())?.[1]);
  for (let turn = 1; turn <= limit; turn++) {
    await page.keyboard.press("Space");
    await expectTurn(page, turn);
  }
  await expect(page.locator(".verdict")).toContainText("FailedYou ran out of turns.");
  await button(page, "Solution").click();
  await page.getByRole("slider", { name: "Turn" }).press("End");
  await expect(page.getByRole("dialog").locator(".hud")).toContainText("Passed");
  await expectUsable(page, "trial-solution");
  await button(page, "Close").click();

  const { actions } = await (await page.request.get(`/api/games/${games[0]}/solution`)).json();
  await button(page, "Retry").dblclick();
  await expectTurn(page, 0);
  for (const [turn, { direction }] of actions.entries()) {
    await page.keyboard.press(ARROWS[direction]);
    await expectTurn(page, turn + 1);
  }
  await expect(page.locator(".verdict")).toContainText("Passed");
  await expect(page.getByRole("list", { name: "Clues" })).toContainText("moves gate");
  await expectUsable(page, "trial-passed");
  expect(games).toHaveLength(2);

  await button(page, "Next level").click();
  await expect(page).toHaveURL(/family=levers&level=2&seed=\d+/);
  await expectTurn(page, 0);
  await page.goto("/trials");
  await expect(page.getByRole("link", { name: "Levers, level 1, passed" })).toBeVisible();
  await expectUsable(page, "trials");

  await page.goto(`/spectate/${games[1]}?turn=1`);
  await expect(page.locator(".stage-head")).toContainText("Passed");
  await expect(page.locator(".stage")).not.toContainText(/Score|Floor|Achievements/);
  await expectUsable(page, "trial-replay");
  await page.getByRole("link", { name: "Try it yourself" }).click();
  await expect(page).toHaveURL(/family=levers&level=1&seed=7$/);
});

test("on a small phone a trial fits, takes taps, survives a reload, and is given up for another", async ({
  page,
}) => {
  const games = gamesOf(page);
  await page.setViewportSize({ width: 375, height: 600 });
  await page.goto("/trials");
  await page.getByRole("link", { name: "Levers, level 12", exact: true }).click();
  await expectTurn(page, 0);
  for (const [width, height] of [
    [780, 360],
    [375, 600],
  ]) {
    await page.setViewportSize({ width, height });
    for (const part of await page.locator("canvas.tiles, .trial-table button").all())
      if (await part.isVisible()) await expect(part).toBeInViewport({ ratio: 1 });
    await page.screenshot({ path: `test-results/pages/trial-${width}x${height}.png` });
  }

  await button(page, "Rules").click();
  await expect(page.getByRole("dialog")).toContainText("Moving into a lever");
  await button(page, "Close").click();
  await button(page, "South").click();
  await page.locator("canvas.tiles").click({ position: (await cameraAt(page, 1)).middleOf(4, 1) });
  await expectTurn(page, 5);
  await page.reload();
  await expectTurn(page, 5);

  await page.getByLabel("Level", { exact: true }).selectOption("2");
  await expectTurn(page, 0);
  expect(games).toHaveLength(2);
  const status = async () =>
    (await (await page.request.get(`/api/games/${games[0]}`)).json()).status;
  await expect.poll(status).toBe("abandoned");

  await page.goto("/trials?family=levers&level=13");
  await expect(page.getByText("Levels run from 1 to 12")).toBeVisible();
  await page.getByRole("link", { name: "Choose a trial" }).click();
  await page.getByRole("link", { name: "Play today's trial" }).click();
  await expectTurn(page, 0);
});
