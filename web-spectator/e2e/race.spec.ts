import type { Page } from "@playwright/test";
import { Agent, undercroft, uniqueName } from "./support/arena";
import { Errand } from "./support/errand";
import { expect, expectUsable, test } from "./support/test";

/** On a small phone, upright and on its side, every board and control is in the window. */
async function expectToFit(page: Page): Promise<void> {
  for (const [width, height] of [
    [375, 600],
    [780, 360],
    [1280, 720],
  ]) {
    await page.setViewportSize({ width, height });
    for (const part of await page.locator(".race-page :is(.board, button, input, a)").all())
      if (await part.isVisible()) await expect(part).toBeInViewport({ ratio: 0.99 });
  }
}

/** Nobody has played it yet, and par lasts long enough on it for a dull stretch. */
function seedOfALongRace(): string {
  const seed = uniqueName("race");
  const par = undercroft("sim", "--bot=explorer", "--games=1", `--seed=${seed}`, "--json");
  return JSON.parse(par).turns > 1000 ? seed : seedOfALongRace();
}

test("a bot and a person join a race by its link, and it is then scrubbed beside par", async ({
  page,
  context,
  arena,
  agent,
}) => {
  const racers = page.locator(".racer");
  const turns = () =>
    page.locator(".racer .board").evaluateAll((boards) => boards.map((each) => each.dataset.turn));
  await page.goto("/race");
  await page.getByLabel("Seed", { exact: true }).fill(seedOfALongRace());
  await page.getByRole("button", { name: "Open the race" }).click();
  await expect(page.getByText("Nobody has joined yet")).toBeVisible();
  await expectUsable(page, "race-empty");

  const bot = Agent.create(arena.url, uniqueName("<img src=x>"));
  const body = await page.locator(".race-invitation code").last().innerText();
  const { gameId } = await bot.start(JSON.parse(body));
  await expect(racers).toContainText([bot.name]);
  for (const reasoning of ["first", "second", "<b>third</b>"])
    await bot.act(gameId, { action: "wait", reasoning });
  await expect(racers).toContainText(["<b>third</b>"]);

  const person = await context.newPage();
  await person.goto(page.url());
  await person.getByRole("link", { name: "Play it yourself" }).click();
  await person.getByRole("button", { name: "Play this seed" }).click();
  await expect(person.locator(".board[data-turn='0']")).toBeVisible();
  await person.keyboard.press(".");
  await expect.poll(turns).toEqual(["3", "1"]);
  await person.close();
  await expect(page.locator(".racer .board[data-ghosts='1']")).toHaveCount(2);
  await expect(page.locator(".race-note")).toHaveText("● live");
  await page.route("**/api/games/stream?*", (route) => route.abort());
  await page.reload();
  await expect(page.locator(".race-note")).toHaveText("Reconnecting…");
  await page.unrouteAll();
  await expect(page.locator(".race-note")).toHaveText("● live");
  await expectToFit(page);
  await bot.abandon(gameId);
  const commentary = page.getByRole("list", { name: "Commentary" });
  await expect(commentary).toContainText(`${bot.name} gives up`);
  await expect(page.locator("img[src=x]")).toHaveCount(0);

  await racers.first().getByRole("link").click();
  await page.getByRole("link", { name: "Race against par" }).click();
  await expect(racers).toContainText([bot.name, "Par"]);
  await page.getByLabel("Speed").selectOption("4");
  await expect(page.getByText("skipping ahead")).toBeVisible();
  await page.getByRole("slider", { name: "Turn" }).fill("2");
  await expect.poll(turns).toEqual(["2", "2"]);
  await expect(racers.first()).toContainText("second");
  await expect(commentary.getByRole("listitem")).toHaveCount(0);
  await racers.first().getByRole("link").click();
  await expect(page.getByRole("link", { name: "Race against par" })).toBeVisible();
  await page.goBack();
  await expect.poll(turns).toEqual(["2", "2"]);
  await page.keyboard.press("End");
  await expect(commentary).toContainText("Par wins the race");
  await expect(commentary).toContainText("Par takes the lead");
  await expectUsable(page, "race");

  const elsewhere = await Errand.start(agent);
  await agent.abandon(elsewhere.id);
  await page.goto(`/race?games=${gameId},${elsewhere.id}`);
  await expect(page.getByRole("alert")).toContainText("different dungeons");
  await page.goto(`/race?games=${elsewhere.id}&turn=0`);
  await expect.poll(turns).toEqual(["0"]);
  await expectToFit(page);
  const ranked = await agent.start();
  await page.goto(`/race?games=${gameId},${ranked.gameId}`);
  await expect(page.getByRole("alert")).toContainText("ranked and still running");
  await agent.abandon(ranked.gameId);
  await page.goto("/race?seed=1&ruleset=nonsense");
  await expect(page.getByRole("alert")).toContainText("unknown ruleset");
});
