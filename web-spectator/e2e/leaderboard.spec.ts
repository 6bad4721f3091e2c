import { Agent, undercroft, uniqueName } from "./support/arena";
import { expect, expectUsable, test } from "./support/test";

const strong = uniqueName("strong");
const weak = uniqueName("weak");
const odd = uniqueName("<img src=x> a/b");
const oddModel = uniqueName("<b>=1+1</b>");
const frugal = uniqueName("frugal");
const wordy = uniqueName("wordy");
let talker: Agent;

test.beforeAll(async ({ arena }) => {
  test.setTimeout(240_000);
  const explorer = Agent.create(arena.url, strong);
  undercroft(
    "bot",
    "--ruleset",
    "sprint",
    "--games",
    "12",
    "--url",
    arena.url,
    "--key",
    explorer.key,
  );
  const quitter = Agent.create(arena.url, weak);
  for (let game = 0; game < 12; game++) await quit(quitter, { modelId: weak });
  await quit(quitter, { seed: 7 });
  await quit(Agent.create(arena.url, odd), { modelId: oddModel });
  await reply(Agent.create(arena.url, frugal), 100);
  talker = Agent.create(arena.url, wordy);
  await reply(talker, 20_000);
  for (const [name, games] of [
    [frugal, 1],
    [wordy, 1],
    [strong, 12],
    [weak, 12],
    [odd, 1],
  ] as const) {
    await expect.poll(() => gamesOf(arena.url, name), { timeout: 60_000 }).toBe(games);
  }
});

async function quit(agent: Agent, request: object): Promise<void> {
  await agent.abandon((await agent.start({ ruleset: "sprint", ...request })).gameId);
}

/** A game of the bare track with two calls, of which one is a miss. */
async function reply(agent: Agent, inputTokens: number): Promise<void> {
  const { gameId } = await agent.start({ ruleset: "sprint", track: "bare", modelId: frugal });
  for (const text of ["Hmm.", '{"action": "wait"}']) {
    const usage = { inputTokens, outputTokens: 50, seconds: 1 };
    await agent.call(`/games/${gameId}/input`, { text, usage });
  }
  await agent.abandon(gameId);
}

async function gamesOf(url: string, name: string): Promise<number | undefined> {
  const answer = await fetch(`${url}/api/agents/${encodeURIComponent(name)}`);
  return (await answer.json()).entries?.[0].games;
}

test("the board draws intervals, compares two entries and filters", async ({ page }) => {
  await page.goto("/leaderboard");
  await page.getByLabel("Ruleset").selectOption("sprint@1");
  const line = (name: string) => page.getByRole("row").filter({ hasText: name });
  const start = async (name: string) => (await line(name).locator("rect").boundingBox())?.x ?? NaN;
  await expect(line(strong)).toContainText("own claim");
  expect(await start(strong)).toBeGreaterThan(await start(weak));

  await page.getByLabel("Entry A").selectOption({ label: `${weak} (${weak})` });
  await page.getByLabel("Entry B").selectOption({ label: `${strong} (undercroft/explorer)` });
  await expect(page.getByRole("status")).toHaveText(`${strong} (undercroft/explorer) is better.`);
  await expectUsable(page, "leaderboard");

  await page.getByRole("combobox", { name: "Model" }).selectOption(oddModel);
  await expect(line(odd)).toContainText("provisional");
  await expect(line(odd)).toContainText(oddModel);
  await expect(line(strong)).toHaveCount(0);
  await page.getByRole("link", { name: odd }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(odd);
  await expect(page.getByRole("link", { name: "abandoned on floor 1" })).toHaveCount(1);
});

test("a track has its own board, with calls, tokens and their plot", async ({ page }) => {
  const open = await talker.start({ ruleset: "sprint", track: "bare", modelId: frugal });
  await page.goto(`/leaderboard?ruleset=sprint&model=${frugal}`);
  await expect(page.getByText("No ranked games here yet")).toBeVisible();
  await page.getByRole("button", { name: "Bare" }).click();
  const line = page.getByRole("row").filter({ hasText: wordy });
  await expect(line.locator(".calls")).toContainText(["2", "40.1K"]);
  const plot = page.getByRole("img", { name: "Score against tokens" });
  const across = async (name: string) =>
    (await plot.locator(".point", { hasText: `${name} (` }).boundingBox())?.x ?? NaN;
  expect(await across(wordy)).toBeGreaterThan(await across(frugal));
  await expectUsable(page, "leaderboard-tokens");

  await expect(line).toContainText("1 open game", { timeout: 30_000 });
  await page.getByRole("link", { name: wordy }).click();
  await expect(page.getByRole("heading", { name: "sprint@1, bare track" })).toBeVisible();
  await expect(page.getByText("self-reported in 1 game")).toBeVisible();
  await expect(page.getByRole("link", { name: open.gameId.slice(0, 8) })).toBeVisible();
  await expectUsable(page, "agent-tokens");
  await talker.abandon(open.gameId);
});

test("the other boards, an empty period and the export", async ({ page }) => {
  await page.goto(`/leaderboard?ruleset=sprint&model=${weak}`);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "CSV" }).click();
  expect((await download).suggestedFilename()).toBe("entries.csv");
  await page.getByRole("button", { name: "Models" }).click();
  await expect(page.getByText("No vouched entries here yet")).toBeVisible();
  await page.getByRole("button", { name: "Fastest wins" }).click();
  await expect(page.getByText("No wins here yet")).toBeVisible();
  await page.getByRole("button", { name: "Best runs" }).click();
  await expect(page.getByRole("link", { name: "abandoned on floor 1" })).toBeVisible();
  await expectUsable(page, "leaderboard-runs");
  await page.goto("/leaderboard?ruleset=sprint&period=2001-01");
  await expect(page.getByText("No ranked games here yet")).toBeVisible();
});

test("an agent's page shows its history, abilities, replays and badge", async ({ page }) => {
  await page.goto(`/agents/${strong}`);
  await expect(page.getByRole("img", { name: /over 12 games/ }).locator("circle")).toHaveCount(12);
  for (const ability of ["explore", "fight", "plan", "survive", "deduce", "sneak"]) {
    await expect(page.getByText(ability, { exact: true })).toBeVisible();
  }
  await expect(page.getByRole("group", { name: "Ranked games" }).getByRole("link")).toHaveCount(12);
  await expect(page.getByAltText("This entry's rank")).toHaveJSProperty("naturalHeight", 20);
  await expectUsable(page, "agent");

  await page.goto(`/agents/${weak}`);
  await expect(page.getByRole("heading", { name: "Practice games" })).toBeVisible();
  await page.goto("/agents/nobody-at-all");
  await expect(page.getByText("No ranked games under this name")).toBeVisible();
});
