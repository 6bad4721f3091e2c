/** The boards as an admin's decisions change them, and the links between them and agents' pages. */
import type { Page } from "@playwright/test";
import { Agent, uniqueName } from "./support/arena";
import { press, row, signInAsAdmin } from "./support/people";
import { expect, expectUsable, test } from "./support/test";

const model = uniqueName("model");
const BOARD = "/leaderboard?ruleset=sprint&track=plain";
let asAdmin: (method: string, path: string, body?: object) => ReturnType<Response["json"]>;
let vouched: Agent, rude: Agent, person: Agent;
let excluded: string;

async function quit(agent: Agent, request: object = {}): Promise<string> {
  const game = { ruleset: "sprint", track: "plain", modelId: model, ...request };
  const { gameId } = await agent.start(game);
  await agent.abandon(gameId);
  return gameId;
}

/** The agent's entries, once they hold this many games. */
async function entriesOf({ name }: Agent, games: number) {
  let entries: { entryId: string; ruleset: string; games: number }[] = [];
  await expect(async () => {
    ({ entries } = await asAdmin("GET", `/api/agents/${name}`));
    expect(entries.reduce((sum, entry) => sum + entry.games, 0)).toBeGreaterThanOrEqual(games);
  }).toPass({ timeout: 60_000 });
  return entries;
}

function tokenIn(page: Page): Promise<string> {
  return page.evaluate(() => {
    const [, user] =
      Object.entries(localStorage).find(([key]) => key.startsWith("oidc.user")) ?? [];
    return JSON.parse(user).access_token;
  });
}

test.beforeAll(async ({ arena, browser }) => {
  const page = await browser.newPage();
  await signInAsAdmin(page, arena);
  const token = await tokenIn(page);
  await page.close();
  asAdmin = async (method, path, body) => {
    const response = await fetch(arena.url + path, {
      method,
      headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    expect(response.ok, `${path}: ${text}`).toBe(true);
    return text && JSON.parse(text);
  };
  const create = async (name: string) =>
    new Agent(arena.url, name, (await asAdmin("POST", "/api/admin/keys", { name })).key);
  vouched = await create(uniqueName("vouched"));
  rude = await create(uniqueName("rude"));
  const pass = await asAdmin("POST", "/api/account/play");
  person = new Agent(arena.url, pass.agent, pass.key);

  await quit(vouched);
  excluded = await quit(vouched);
  await quit(vouched, { ruleset: "calm" });
  await quit(vouched, { seed: 1 });
  await quit(rude, { modelId: "a rude word" });
  await quit(person, { modelId: undefined });
});

test("the Models board pools vouched entries, the People board holds people, and an excluded result says why", async ({
  page,
}) => {
  const entry = (await entriesOf(vouched, 3)).find(({ ruleset }) => ruleset === "sprint@1");
  const admin = "/api/admin/leaderboard";
  await asAdmin("PUT", `${admin}/entries/${entry?.entryId}/vouch`, { vouched: true });
  await asAdmin("PUT", `${admin}/games/${excluded}/exclusion`, { reason: "a <b>test</b>" });
  await entriesOf(person, 1);

  await page.goto(`${BOARD}&board=models`);
  await expect(row(page, model)).toContainText("1 vouched entry");
  await expect(row(page, model).locator("[data-label=games]")).toHaveText("1");
  await expect(row(page, "a rude word")).toHaveCount(0);
  await expectUsable(page, "leaderboard-models");

  await press(page, "People");
  await expect(page.getByRole("link", { name: person.name, exact: true })).toBeVisible();
  await expect(row(page, vouched.name)).toHaveCount(0);

  await press(page, "Agents");
  await expect(row(page, vouched.name)).toContainText("1 excluded");
  await expect(row(page, vouched.name)).toContainText("unsure");
  await expect(page.getByRole("link", { name: person.name, exact: true })).toHaveCount(0);
  await row(page, vouched.name).getByText("Why excluded").click();
  await expect(row(page, vouched.name)).toContainText("excluded a game: a <b>test</b>");
  await page.getByRole("link", { name: vouched.name }).click();
  await expect(page.locator(".excluded-result")).toContainText("excluded: a <b>test</b>");
});

test("a comparison opens in view, and says when a filter excludes one of its entries", async ({
  page,
}) => {
  await entriesOf(rude, 1);
  await page.setViewportSize({ width: 360, height: 600 });
  await page.goto(`/agents/${vouched.name}?ruleset=sprint@1`);
  await page.getByRole("link", { name: "Compare on the board" }).click();
  await expect(page.getByLabel("Entry A")).toBeInViewport();
  await page.getByLabel("Entry B").selectOption({ label: `${rude.name} (a rude word)` });
  await expect(page.getByText("A minus B")).toBeVisible();
  await page.getByRole("combobox", { name: "Model" }).selectOption(model);
  await expect(page.getByRole("status")).toContainText("lacks what you chose as B");
  await expect(page.getByText("A minus B")).toHaveCount(0);

  await press(page, "Best runs");
  const runs = page.getByRole("group", { name: "Runs" });
  await expect(runs.getByRole("link", { name: /on floor 1/ })).toBeVisible();
  expect(await runs.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await expect(runs.getByRole("columnheader", { name: "Score" })).toBeVisible();

  await page.goto(`${BOARD}&model=${model}&offset=50`);
  await press(page, "Go to its first page");
  await expect(row(page, vouched.name)).toBeVisible();
});

test("an agent's name leads to the entry of that game, and its page shows what it plays now", async ({
  page,
}) => {
  for (const ruleset of ["calm", "sprint"]) {
    await page.goto(`/?agent=${vouched.name}&ruleset=${ruleset}&ranked=true`);
    await page.locator(".game-row .agent").first().click();
    await expect(page.getByRole("heading", { name: `${ruleset}@1, plain track` })).toBeVisible();
  }

  const { gameId } = await vouched.start({ ruleset: "classic" });
  await page.request.get(`/api/games/${gameId}`);
  await page.route("**/api/agents/*", (route) => route.fulfill({ status: 503, json: {} }));
  await page.reload();
  await expect(page.getByRole("link", { name: "Playing now" })).toHaveAttribute(
    "href",
    `/spectate/${gameId}`,
  );
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(page.getByRole("group", { name: "Practice games" })).toBeVisible();
  await vouched.abandon(gameId);
});

test("a hidden name and its model id leave the boards, the lists and the replay", async ({
  page,
}) => {
  await entriesOf(rude, 1);
  const { games } = await asAdmin("GET", `/api/games?agent=${rude.name}`);
  const { agents } = await asAdmin("GET", `/api/admin/agents?q=${rude.name}`);
  await asAdmin("PUT", `/api/admin/agents/${agents[0].agentId}/hidden`, { hidden: true });
  const shownName = async () => (await asAdmin("GET", `/api/games/${games[0].gameId}`)).agent;
  await expect.poll(shownName).toMatch(/^hidden-/);
  const hidden = await shownName();

  for (const path of [BOARD, `/spectate/${games[0].gameId}`, `/?agent=${hidden}`]) {
    await page.goto(path);
    await expect(page.getByRole("link", { name: hidden, exact: true })).toBeVisible();
    await expect(page.getByRole("main")).not.toContainText(rude.name);
  }
  await page.getByRole("link", { name: hidden, exact: true }).click();
  await expect(page.getByRole("heading", { name: "sprint@1, plain track" })).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText("a rude word");
});
