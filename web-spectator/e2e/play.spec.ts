import type { Page } from "@playwright/test";
import { Agent, uniqueName } from "./support/arena";
import { cameraAt, expectTurn } from "./support/board";
import { errandLevel } from "./support/errand";
import { signInAsAdmin } from "./support/people";
import { button, expectAt, openGame, playLevel, press, quotaOf } from "./support/playing";
import { routeOnce } from "./support/routeOnce";
import { expect, expectUsable, test } from "./support/test";

async function tap(page: Page, turn: number, x: number, y: number): Promise<void> {
  const position = (await cameraAt(page, turn)).middleOf(x, y);
  await page.locator("canvas.tiles").click({ position });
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

  // A button that was clicked does not take the next Space or Enter.
  await button(page, "Zoom in").click();
  await press(page, "Space");
  await expectTurn(page, 8);
  await button(page, "Give up").click();
  await press(page, "Escape", "Enter");
  await expectTurn(page, 9);

  await button(page, "Give up").click();
  await button(page, "Yes, give up").click();
  await expect(page.getByRole("link", { name: "Review" })).toHaveAttribute(
    "href",
    `/spectate/${(await openGame(page)).gameId}?review=1`,
  );
  await button(page, "New game").click();
  await expect(page.getByRole("button", { name: /^Play sprint/ })).toBeVisible();
  await expect(page.getByLabel("Level text")).toHaveValue(errandLevel());
  await expectUsable(page, "play-lobby");
});

test("a click travels along a path, and a shot is aimed", async ({ page }) => {
  await playLevel(
    page,
    "kit: no\nsight: all\nb = short-bow\nz = shrieker\n###########\n#@.#......#\n#..#b...z.#\n#....#...>#\n###########",
  );
  await tap(page, 0, 4, 2);
  await expect(page.getByRole("list", { name: "Pack" })).toContainText("short bow");
  await expectAt(page, 4, 2);
  await page.getByRole("button", { name: "Pack" }).click();
  await page.getByRole("button", { name: "Equip short bow" }).click();
  await page.getByRole("button", { name: "Shoot" }).click();
  await expect(page.locator(".prompt")).toContainText("Aiming east");
  await expect(page.locator(".names")).toContainText("shrieker");
  await tap(page, 5, 6, 1);
  await expect(page.locator(".prompt")).toContainText("not in line");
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

test("a person smashes rocks as a bot can, and hears why a command does nothing", async ({
  page,
}) => {
  await playLevel(page, "kit: no\n#################\n#@.888.........>#\n#################");
  await press(page, "f");
  await expect(page.locator(".prompt")).toContainText("no monster is in view");
  await press(page, "d", "v", "d", "d");
  await expectAt(page, 3, 1);
  await tap(page, 3, 4, 1);
  await expect(page.locator(".prompt")).toContainText("Pick it again to smash it");
  await tap(page, 3, 4, 1);
  await press(page, "d");
  await expectAt(page, 4, 1);
  await button(page, "More").click();
  await button(page, "Smash the rock to the east").click();
  await press(page, "d");
  await expectAt(page, 5, 1);
});

test("undo, restart, next level and play again use none of the day's games", async ({ page }) => {
  await playLevel(page, "; One\n#######\n#@ $ .#\n#######\n\n; Two\n#####\n#.$@#\n#####");
  await press(page, "d", "d", "Backspace");
  await expectTurn(page, 1);
  await expectAt(page, 2, 1);
  await button(page, "Restart").click();
  await expectTurn(page, 0);
  await press(page, "d", "d", "d");
  await expect(button(page, "Next level")).toBeFocused();
  await press(page, "Enter");
  await expect(page.getByRole("heading", { name: "Two" })).toBeVisible();
  await press(page, "a");
  await expect(page.locator(".banner")).toContainText("Victory");
  await expect(button(page, "Next level")).toHaveCount(0);
  await expectUsable(page, "play-won");
  await button(page, "Play again").click();
  await expectTurn(page, 0);

  expect(await quotaOf(page)).toMatchObject({ gamesToday: 1, replacementsToday: 4 });
  const { agent, gameId } = await openGame(page);
  expect((await quotaOf(page)).openGames).toEqual([gameId]);
  const listed = async () => {
    const { games } = await (await page.request.get(`/api/games?agent=${agent}`)).json();
    return games.map((game: { ending?: string }) => game.ending);
  };
  await expect.poll(listed).toEqual([undefined, "victory", "victory"]);
});

test("a lost answer, a stale tab and a turn limit each leave the page telling the truth", async ({
  page,
}) => {
  await playLevel(page, "turns: 4\n########\n#@....>#\n########");
  await routeOnce(page, "**/input", (route) => route.fetch().then(() => route.abort()));
  await press(page, "d");
  await expectTurn(page, 1);
  await expect(page.locator(".prompt [role=status]")).toBeEmpty();

  await page.route("**/api/agent/**", (route) => route.abort());
  await press(page, "d");
  await expect(page.locator(".prompt")).toContainText("Reconnecting");
  await page.unroute("**/api/agent/**");
  await expect(page.locator(".prompt")).toContainText("That did not reach the arena");

  const { gameId, key } = await openGame(page);
  await page.request.post(`/api/agent/games/${gameId}/action`, {
    headers: { Authorization: `Bearer ${key}` },
    data: { action: "wait" },
  });
  await press(page, "d");
  await expectTurn(page, 2);
  await expectAt(page, 2, 1);
  await expect(page.locator(".prompt [role=status]")).toBeEmpty();

  await press(page, ".", ".");
  await expect(button(page, "Play again")).toBeVisible();
  await expect(page.getByRole("button", { name: /Carry on/ })).toHaveCount(0);
});

test("a guest whose key has expired carries on, and a double click makes one game", async ({
  page,
  arena,
}) => {
  const yesterday = Agent.create(arena.url, uniqueName("yesterday"), "--timeout", "1");
  const { gameId } = await yesterday.start({ level: errandLevel() });
  await yesterday.call(`/games/${gameId}/input`, { key: "d" }).catch(() => undefined);
  const ended = async () => (await page.request.get(`/api/games/${gameId}`)).json();
  await expect.poll(ended).toMatchObject({ ending: "timeout" });
  await page.goto("/play");
  await page.evaluate((game) => localStorage.setItem("undercroft.v1.game", JSON.stringify(game)), {
    gameId,
    key: `cra_${"0".repeat(64)}`,
    agent: "guest-0",
    expiresAt: "2020-01-01T00:00:00Z",
  });
  await page.reload();
  await button(page, "Carry on").dblclick();
  await expectTurn(page, (await ended()).turn);
  expect(await quotaOf(page)).toMatchObject({ gamesToday: 1 });
});

test("each teaching level says what it is about, and the controls fit at 1,280 pixels", async ({
  page,
}) => {
  await page.goto("/play?level=find-the-key");
  await page.getByRole("region", { name: "Invitation" }).getByRole("button").click();
  await expect(page.locator(".prompt")).toContainText("behind a locked door");
  await button(page, "Skip level").click();
  await expect(page.locator(".prompt")).toContainText("It is dark");
  const [help, pack] = [button(page, "Help"), button(page, "Pack")];
  await expect(help).toBeInViewport({ ratio: 1 });
  expect((await help.boundingBox())?.y).toBe((await pack.boundingBox())?.y);
});

test("a link offers its seed, and a refusal is in a player's words", async ({ page }) => {
  await page.goto("/play?seed=a+race&ruleset=sprint");
  const error = "This key's daily quota of 30 games a day is used up.";
  await routeOnce(page, "**/api/agent/games", (route) =>
    route.fulfill({ status: 429, json: { error, quota: "gamesPerDay" } }),
  );
  await expect(button(page, "Play this seed")).toBeInViewport();
  await button(page, "Play this seed").click();
  await expect(page.getByRole("alert")).toContainText("You have played all of today's games");
  await button(page, "Play this seed").click();
  await expectTurn(page, 0);
  const { agent } = await openGame(page);

  await button(page, "Zoom in").dblclick();
  await page.setViewportSize({ width: 375, height: 600 });
  await expect(button(page, "Map")).toBeVisible();
  const tools = await button(page, "Map").boundingBox();
  const { x = NaN, width = NaN } = { ...(await page.locator(".hud .meter").boundingBox()) };
  expect(x + width, "the hit points end before the tools").toBeLessThanOrEqual(tools?.x ?? NaN);
  await button(page, "Menu").click();
  await page.getByRole("link", { name: "Watch the race" }).click();
  await expect(page.locator(".racer")).toContainText([agent]);
});

test("on a phone, upright or on its side, the whole level and every control are in view", async ({
  page,
}) => {
  const wall = "#".repeat(14);
  const rows = ["#@$.         #", ...Array<string>(13).fill("#            #")];
  await playLevel(page, [wall, ...rows, wall].join("\n"));
  await button(page, "Look").click();
  for (const [width, height] of [
    [375, 600],
    [390, 720],
    [780, 360],
    [820, 1100],
  ]) {
    await page.setViewportSize({ width, height });
    const tiles = page.locator("canvas.tiles");
    await expect
      .poll(() => tiles.evaluate((it: HTMLCanvasElement) => it.width - it.clientWidth))
      .toBe(0);
    await expect(tiles).toHaveAttribute("data-whole");
    await expect(page.locator(".minimap")).toBeHidden();
    await expect(button(page, "Cancel")).toBeInViewport({ ratio: 1 });
    const board = await tiles.boundingBox();
    const misplaced = await page
      .locator(".hud, .stage-head button, .stage-main button")
      .evaluateAll(
        (parts, { x = 0, y = 0, width = 0, height = 0 }) =>
          parts
            .filter((part) => {
              const { left, top, right, bottom } = part.getBoundingClientRect();
              const covers = left < x + width && right > x && top < y + height && bottom > y;
              return covers || left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
            })
            .map((part) => part.textContent),
        { ...board },
      );
    expect(misplaced, `${width}×${height}`).toEqual([]);
    await page.screenshot({ path: `test-results/pages/play-${width}x${height}.png` });
  }
  await button(page, "Cancel").click();
  await button(page, "South").click();
  await expectAt(page, 1, 2);
  await button(page, "Menu").click();
  await button(page, "Give up").click();
  await button(page, "Yes, give up").click();
  await expect(button(page, "Play again")).toBeInViewport({ ratio: 1 });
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
  await press(page, ".");
  await expectTurn(page, 1);
  await expect(button(page, "Undo")).toHaveCount(0);
  await press(page, "Backspace");
  await expect(page.locator(".prompt")).toContainText("A ranked game cannot be taken back");

  // An account keeps only its newest keys, so another browser may have ended this one's.
  await page.evaluate((game) => localStorage.setItem("undercroft.v1.game", JSON.stringify(game)), {
    ...(await openGame(page)),
    key: `cra_${"0".repeat(64)}`,
  });
  await page.reload();
  await expectTurn(page, 1);
  await press(page, ".");
  await expectTurn(page, 2);
  await page.getByRole("button", { name: "Give up" }).click();
  await page.getByRole("button", { name: "Yes, give up" }).click();
  await expect(page.locator(".banner")).toContainText("Gave up");
});
