import { gzipSync } from "node:zlib";
import { Agent, status, uniqueName } from "./support/arena";
import { cameraAt, drawnTiles, expectToShow, expectTurn } from "./support/board";
import { Errand, errandLevel } from "./support/errand";
import { routeOnce } from "./support/routeOnce";
import { expect, expectUsable, test } from "./support/test";

const STREAM = "/api/games/stream";

test("a live game shows each turn as its agent was told it, and becomes its replay", async ({
  page,
  agent,
}) => {
  const errand = await Errand.start(agent);
  await page.goto(`/spectate/${errand.id}`);
  await expectToShow(page, errand.latest);
  expect(await drawnTiles(page, 0)).toEqual(
    errand.latest.visibleTiles.map(({ x, y }) => `${x},${y}`).sort(),
  );

  const { middleOf } = await cameraAt(page, 0);
  await page.locator("canvas.tiles").hover({ position: middleOf(3, 2) });
  await expect(page.locator(".names")).toContainText("iron sword");

  while (!errand.over) {
    const told = await errand.step();
    await expectToShow(page, told);
    await expect(page.locator(".decisions .now")).toContainText(`Thought ${told.turn}`);
    if (told.turn === 10) await expectUsable(page, "live");
  }
  expect(errand.told.some((told) => told.visibleTiles.some((tile) => tile.monster))).toBe(true);
  await expect(page.locator(".banner")).toContainText("Victory");
  await expect(page.getByRole("slider", { name: "Turn" })).toHaveValue(String(errand.latest.turn));
});

test("a viewer survives a restart of the spectator service with no turn missing or doubled @alone", async ({
  page,
  agent,
}) => {
  const errand = await Errand.start(agent);
  await errand.step();
  await errand.step();
  await page.goto(`/spectate/${errand.id}`);
  await expectToShow(page, errand.latest);

  const front = await page.context().newPage();
  await front.goto(`/?agent=${agent.name}`);
  await expect(front.locator(".featured .hud")).toBeVisible();

  process.kill(status().processes.spectator.pid, "SIGKILL");
  for (const viewer of [page, front]) await expect(viewer.getByText("Reconnecting…")).toBeVisible();
  for (let turn = 0; turn < 8; turn++) await errand.step();
  await expect(page.locator(".hud")).toContainText("Turn 10", { timeout: 100_000 });
  await expectToShow(page, await errand.step());
  await expect(page.locator(".decisions .said")).toHaveText(
    errand.told
      .slice(1)
      .map(({ turn }) => `Thought ${turn}`)
      .reverse(),
  );
  await expect(front.getByText("Live", { exact: true })).toBeVisible();
  await agent.abandon(errand.id);
});

test("a burst of turns plays from a buffer, with a jump to live", async ({ page, agent }) => {
  const { gameId } = await agent.start({ ruleset: "calm" });
  await page.goto(`/spectate/${gameId}`);
  await expectTurn(page, 0);
  await agent.call(`/games/${gameId}/input`, { actions: Array(3000).fill({ action: "wait" }) });
  await expect(page.getByText(/2,\d{3} turns behind/)).toBeVisible();
  await expect(page.locator(".decisions .times")).toContainText("of 3,000 turns");
  await page.getByRole("button", { name: "Jump to live" }).click();
  await expect(page.getByRole("button", { name: "Jump to live" })).toBeDisabled();
  await agent.abandon(gameId);
  await expect(page.locator(".banner")).toContainText("3,000 turns");
});

test("the front page shows many games on one connection, and moves on from one that ends", async ({
  page,
  arena,
}) => {
  const agent = Agent.create(arena.url, uniqueName("front"));
  const errands = [await Errand.start(agent), await Errand.start(agent), await Errand.start(agent)];
  await errands[0].step();
  const listed = `/api/games?status=in_progress&agent=${agent.name}`;
  await expect
    .poll(async () =>
      (await (await page.request.get(listed)).json()).games.map(
        (game: { turn: number }) => game.turn,
      ),
    )
    .toEqual([0, 0, 1]);

  const streams = new Set<object>();
  const scripts: Promise<Buffer>[] = [];
  page.on("request", (request) => request.url().includes(STREAM) && streams.add(request));
  page.on("requestfailed", (request) => streams.delete(request));
  page.on(
    "response",
    (response) => response.url().endsWith(".js") && scripts.push(response.body()),
  );
  await page.goto(`/?agent=${agent.name}`);
  const featured = page.locator(".featured h2 a");
  await expect(featured).toHaveAttribute("href", `/spectate/${errands[0].id}`);
  await expect(page.locator(".small-game .board[data-turn='0']")).toHaveCount(2);
  await errands[1].step();
  await expect(page.locator(".small-game .board[data-turn='1']")).toHaveCount(1);
  expect(streams.size).toBe(1);
  const compressed = (await Promise.all(scripts)).reduce(
    (sum, script) => sum + gzipSync(script).length,
    0,
  );
  expect(compressed).toBeGreaterThan(10_000);
  expect(compressed).toBeLessThan(200_000);

  await errands[0].finish();
  await expect(page.locator(".banner")).toContainText("Victory");
  await expect(featured).toHaveAttribute("href", `/spectate/${errands[1].id}`);
  await expect(page.getByRole("group", { name: "Recent results" })).toContainText("Victory");
  await expectUsable(page, "home");
  await Promise.all(errands.slice(1).map(({ id }) => agent.abandon(id)));
});

test("HTML in reasoning, a model id, an agent's name and a level's title shows as text", async ({
  page,
  arena,
}) => {
  const markup = (name: string) => `<img src=x onerror=${name}()>`;
  const agent = Agent.create(arena.url, uniqueName(markup("a")));
  const errand = await Errand.start(agent, {
    modelId: markup("m"),
    level: errandLevel(markup("t")),
  });
  const reasoning = `</span><script>r()</script>${markup("r")}`;
  await errand.step(reasoning);
  for (const path of [`/spectate/${errand.id}`, `/?agent=${encodeURIComponent(agent.name)}`]) {
    await page.goto(path);
    for (const text of [agent.name, markup("m"), markup("t"), reasoning]) {
      await expect(page.getByRole("main")).toContainText(text);
    }
    await expect(page.locator("img[src=x], body script")).toHaveCount(0);
  }
  const html = await (await page.request.get(`/spectate/${errand.id}`)).text();
  expect(html).toContain(`/api/games/${errand.id}/picture.png`);
  expect(html).not.toContain("<img");
  await agent.abandon(errand.id);
});

test("a link opened before the spectator service has heard of its game comes to life", async ({
  page,
  agent,
}) => {
  const errand = await Errand.start(agent);
  await routeOnce(page, `**/api/games/${errand.id}`, (route) =>
    route.fulfill({ status: 404, json: {} }),
  );
  await page.goto(`/spectate/${errand.id}`);
  await expectTurn(page, 0);
  await agent.abandon(errand.id);
});

test("an unknown game, an empty list and a failed request each say so", async ({ page }) => {
  await page.goto("/spectate/nonsense");
  await expect(page.getByRole("heading", { name: "No such game" })).toBeVisible();
  await page.goto("/?agent=nobody-at-all");
  await expect(page.getByText("No game matches")).toBeVisible();
  await page.route("**/api/games?*", (route) => route.abort());
  await page.reload();
  await expect(page.getByRole("alert").first()).toContainText("cannot be reached");
  await expectUsable(page, "home-failed");
});
