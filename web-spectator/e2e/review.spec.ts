/** A finished game's review on its replay page, and the causes that recur on an agent's page. */
import { Agent, uniqueName } from "./support/arena";
import { expectTurn } from "./support/board";
import { press } from "./support/people";
import { expect, expectUsable, test } from "./support/test";

const SPIKES = "########\n#@^^^^>#\n########";

test("a review marks the fatal step, plays the better line, and lets a person try", async ({
  page,
  agent,
}) => {
  const { gameId } = await agent.start({ ruleset: "depths", seed: 1, level: SPIKES });
  for (let step = 1; step <= 4; step++) {
    const actions = [{ action: "move", direction: "east" }];
    await agent.call(`/games/${gameId}/input`, { actions, reasoning: `<b>Step ${step}</b>` });
  }
  const api = `/api/games/${gameId}`;
  await page.request.get(`${api}/timeline`);
  const mark = page.getByRole("button", { name: "Mistake at turn 3" });

  await page.goto(`/spectate/${gameId}?turn=4`);
  await expectTurn(page, 4);
  expect((await page.request.get(`${api}/review?start=false`)).status(), "unasked").toBe(204);
  await press(page, "Why?");
  const card = page.getByRole("list", { name: "Mistakes" }).getByRole("listitem");
  await expect(card).toContainText("survives 0% of the time");
  await expect(card.locator("blockquote")).toHaveText("<b>Step 4</b>");
  await expect(page.locator(".danger-now")).toHaveText("danger 100%");
  await mark.click();
  await expectTurn(page, 3);
  await expect(card).toHaveAttribute("aria-current", "true");
  await expectUsable(page, "review");

  await press(page, "Play the better line");
  const [{ line }] = (await (await page.request.get(`${api}/review`)).json()).mistakes;
  await expect(page.locator(".hud"), "it plays by itself").not.toContainText("Turn 3Score");
  await page.getByRole("slider", { name: "Turn" }).fill(String(line.length));
  await expectTurn(page, 3 + line.length);
  await expect(page.locator(".hud .meter b").first()).not.toHaveText(/^0\//);
  await press(page, "Back to the game");
  await expectTurn(page, 3);

  await page.goto(`/spectate/${gameId}?turn=0`);
  await expect(mark, "a review that exists is drawn unasked").toBeVisible();
  await page.setViewportSize({ width: 360, height: 600 });
  await page.goto(`/spectate/${gameId}?review=1`);
  await expectTurn(page, 3);
  await expect(card).toBeInViewport();
  await press(page, "Try this position");
  await expect(page).toHaveURL(/\/play$/);
  await expectTurn(page, 3);

  await page.keyboard.press("ArrowRight");
  await page.getByRole("link", { name: "Review" }).click();
  await expect(card, "the person's own game").toContainText("survives 0% of the time");
  expect(page.url()).not.toContain(gameId);
});

test("the move that lost a trial is tried again with the goal in view", async ({ page, agent }) => {
  const { gameId } = await agent.start({ trial: "gauntlet", trialLevel: 1, seed: 1 });
  let status = "in_progress";
  while (status === "in_progress")
    ({ status } = (await agent.act(gameId, { action: "wait" })).outcome);
  await page.goto(`/spectate/${gameId}?review=1`);
  await expect(page.getByRole("list", { name: "Mistakes" })).toContainText("no longer be won");
  await press(page, "Try this position");
  await expect(page).toHaveURL(/\/play$/);
  await expect(page.locator(".goal")).toContainText("Reach the portal");
});

test("an agent's page shows what keeps going wrong, in its entry and in practice", async ({
  page,
  arena,
}) => {
  const agent = Agent.create(arena.url, uniqueName("rambler"));
  const ramble = async (request: object): Promise<string> => {
    const { gameId } = await agent.start({ ruleset: "sprint", ...request });
    for (let call = 0; call < 8; call++) {
      await agent.call(`/games/${gameId}/input`, { text: "Action: xyzzy" });
    }
    await agent.abandon(gameId);
    await page.request.get(`/api/games/${gameId}/timeline`);
    return gameId;
  };
  const ranked = await ramble({});
  await ramble({ seed: 1 });
  await ramble({ seed: 2 });
  await expect
    .poll(async () => (await (await page.request.get(`/api/agents/${agent.name}`)).json()).entries)
    .toMatchObject([{ games: 1 }]);

  await page.goto(`/agents/${agent.name}`);
  const [entry, practice] = [0, 1].map((i) => page.locator(".recurring").nth(i));
  await expect(entry).toContainText(/Unreadable replies\s*in 1 of 1 game/);
  await expect(practice).toContainText(/Unreadable replies\s*in 2 of 2 games/);
  await expectUsable(page, "agent-causes");
  await entry.getByRole("link").click();
  await expect(page).toHaveURL(new RegExp(`/spectate/${ranked}`));
});
