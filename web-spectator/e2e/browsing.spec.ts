/** Pages do what was meant, say what is so, and keep the reader's place. */
import type { Page } from "@playwright/test";
import { expectTurn } from "./support/board";
import { Errand } from "./support/errand";
import { press } from "./support/people";
import { expect, test } from "./support/test";

const scrollOf = (page: Page) => page.evaluate(() => scrollY);

test("a replay pauses behind its dialogs, and its keys work after a click", async ({
  page,
  agent,
}) => {
  const { gameId } = await agent.start({ ruleset: "calm", seed: 1 });
  const reasoning = (name: string) => `${name} begins\n${"and goes on\n".repeat(150)}`;
  await agent.act(gameId, { action: "wait", reasoning: reasoning("One") });
  const actions = Array(500).fill({ action: "wait" });
  await agent.call(`/games/${gameId}/input`, { actions, reasoning: reasoning("Two") });
  await agent.abandon(gameId);
  await page.request.get(`/api/games/${gameId}/timeline`);
  const slider = page.getByRole("slider", { name: "Turn" });
  const pause = page.getByRole("button", { name: "Pause" });

  await page.goto(`/spectate/${gameId}?turn=1`);
  const said = page.getByRole("group", { name: "Current reasoning" });
  await said.click();
  await said.evaluate((text) => text.scrollTo(0, 500));
  await page.keyboard.press("ArrowRight");
  await expect(said).toContainText("Two begins");
  await expect(said).toHaveJSProperty("scrollTop", 0);

  await press(page, "Step back");
  await page.keyboard.press("Space");
  await expect(pause).toBeVisible();

  await press(page, "Share or save");
  await expect(pause).toHaveCount(0);
  await expect(page.locator(".share-link").first()).toHaveText(
    new RegExp(`turn=${await slider.inputValue()}$`),
  );

  let fail = (): void => undefined;
  const failed = new Promise<void>((resolve) => (fail = resolve));
  await page.route("**/replay.gif", async (route) => {
    await failed;
    await route.fulfill({ status: 503, json: { error: "The arena is too busy." } });
  });
  await page.getByRole("link", { name: "GIF of the game" }).click();
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("being made");
  fail();
  await expect(page.getByRole("alert")).toContainText("could not be saved. The arena is too busy.");

  await page.goto(`/spectate/${gameId}?turn=1`);
  await press(page, "Play from here");
  await expect(page).toHaveURL(/\/play$/);
  await page.goto(`/spectate/${gameId}`);
  await expect(pause).toBeVisible();
  await press(page, "Play from here");
  await expect(pause).toHaveCount(0);
  const pressedAt = Number(await slider.inputValue());
  await press(page, "Give it up and play from here");
  await expect(page).toHaveURL(/\/play$/);
  await expectTurn(page, pressedAt);

  await page.setViewportSize({ width: 360, height: 600 });
  await page.goto(`/spectate/${gameId}?turn=500`);
  await expectTurn(page, 500);
  const score = await page.locator(".hud-figures > :last-child").boundingBox();
  const tools = await page.locator(".board-tools").boundingBox();
  expect(Number(score?.x) + Number(score?.width), "no tool hides the score").toBeLessThan(
    Number(tools?.x),
  );
});

test("a fork's replay has its parent's reasoning", async ({ page, agent }) => {
  const errand = await Errand.start(agent);
  await errand.finish();
  const { gameId } = await agent.call(`/games/${errand.id}/fork`, { turn: 3 });
  await agent.abandon(gameId);
  await page.request.get(`/api/games/${gameId}/timeline`);
  await page.goto(`/spectate/${gameId}?turn=2`);
  await expect(page.getByRole("group", { name: "Current reasoning" })).toHaveText("Thought 2");
});

test("a paused live page does not say Live, before or after the end", async ({ page, agent }) => {
  const errand = await Errand.start(agent);
  await page.goto(`/spectate/${errand.id}`);
  await expectTurn(page, 0);
  const state = page.locator(".stage-head").getByRole("status");
  await expect(state).toHaveText("Live");
  await press(page, "Pause");
  await expect(state).toHaveText("Paused");
  await agent.abandon(errand.id);
  await expect(state).toHaveText("Ended");
  await press(page, "Jump to the end");
  await expect(page.locator(".banner")).toBeVisible();
});

test("the front page finds an agent by the start of its name, and small boards keep their places", async ({
  page,
  agent,
}) => {
  const errands = [await Errand.start(agent), await Errand.start(agent), await Errand.start(agent)];
  await errands[0].step();
  await page.request.get(`/api/games/${errands[2].id}`);
  await expect
    .poll(async () => (await (await page.request.get(`/api/games/${errands[0].id}`)).json()).turn)
    .toBe(1);
  await page.goto(`/?agent=${agent.name.slice(0, -1).toUpperCase()}&ruleset=depths`);
  const links = () =>
    page.locator(".small-game > a").evaluateAll((all) => all.map((a) => a.getAttribute("href")));
  await expect.poll(links).toHaveLength(2);
  const before = await links();

  errands.push(await Errand.start(agent));
  await agent.abandon(errands[2].id);
  await expect.poll(links).toEqual([...before, `/spectate/${errands[3].id}`]);
  await expect(page.locator(".small-game.still")).toContainText("ended");
  await Promise.all([0, 1, 3].map((i) => agent.abandon(errands[i].id)));
});

test("Back returns to the same page of a list, and the same place", async ({ page, agent }) => {
  let last = "";
  for (let game = 0; game < 17; game++) {
    last = (await agent.start({ ruleset: "depths", level: "#####\n#@.>#\n#####" })).gameId;
    await agent.abandon(last);
  }
  await page.request.get(`/api/games/${last}/timeline`);
  await page.setViewportSize({ width: 360, height: 300 });
  await page.goto(`/?agent=${agent.name}&ruleset=depths`);
  await press(page, "Older");
  await expect(page.getByRole("button", { name: "Newer" })).toBeEnabled();
  const link = page.getByRole("group", { name: "Recent results" }).getByRole("link").nth(1);
  await link.scrollIntoViewIfNeeded();
  const [href, place] = [await link.getAttribute("href"), await scrollOf(page)];
  expect(place).toBeGreaterThan(200);

  await link.click();
  await expect(page.getByRole("slider", { name: "Turn" })).toBeAttached();
  expect(await scrollOf(page)).toBe(0);
  await page.goBack();
  await expect(link).toHaveAttribute("href", href ?? "");
  await expect.poll(() => scrollOf(page)).toBe(place);
});

test("in the manual, a link opens on its heading, and Back and a reload keep the place", async ({
  page,
}) => {
  await page.goto("/docs/architecture");
  const link = page.locator("article a[href='/docs/operations#budgets']").first();
  await link.scrollIntoViewIfNeeded();
  const place = await scrollOf(page);
  expect(place).toBeGreaterThan(500);
  await link.click();
  await expect(page).toHaveURL(/operations#budgets$/);
  await expect(page.locator("h3#budgets")).toBeInViewport();
  await page.goBack();
  await expect(link).toBeInViewport();
  await page.reload();
  await expect(link).toBeInViewport();
  await expect.poll(() => scrollOf(page)).toBe(place);
});
