import { expectTurn } from "./support/board";
import { expect, expectUsable, test } from "./support/test";

test("each call has one row, live and in the replay, and runs outside calls are counted whole", async ({
  page,
  agent,
}) => {
  const { gameId } = await agent.start({ ruleset: "calm", track: "plain" });
  const input = (body: object) => agent.call(`/games/${gameId}/input`, body);
  const current = page.locator(".decision.now");
  const miss = page.locator(".decision", { has: page.locator(".missed") });
  await page.goto(`/spectate/${gameId}`);
  await expectTurn(page, 0);
  await expect(page.locator(".about")).toContainText("plain track");

  const rambling = `<think><img src=x>${"On and on. ".repeat(18_000)}The last words`;
  const missed = await input({ text: rambling, usage: { inputTokens: 1200, seconds: 2.5 } });
  await expect(current).toContainText(missed.miss.reason);

  const reasoning = `First line\n${"More thought.\n".repeat(200)}`;
  await input({ actions: Array(400).fill({ action: "wait" }), reasoning });
  await page.getByRole("button", { name: "Jump to live" }).click();
  await expectTurn(page, 400);
  await expect(page.locator(".decision")).toHaveCount(2);
  await expect(current).toContainText("First line");
  expect(await current.getByRole("group").evaluate((text) => text.scrollTop)).toBe(0);
  await expectUsable(page, "calls-live");

  for (let turn = 0; turn < 110; turn++) await agent.act(gameId, { action: "wait" });
  await agent.abandon(gameId);
  await expect(page.locator(".banner")).toBeVisible();
  await page.goto(`/spectate/${gameId}?turn=510`);
  await expect(current).toContainText("wait ×110");

  await page.getByRole("slider", { name: "Turn" }).fill("267");
  await expect(current).toContainText("267 of 400 turns");
  await expect(current).toContainText("First line");
  await current.getByRole("button", { expanded: false }).click();
  await expect(current.getByRole("list", { name: "Turns" })).toContainText("wait ×267");
  await miss.getByRole("button").click();
  await expect(miss).toContainText("Self-reported: 1,200 tokens in, 2.5 seconds.");
  await expect(miss.locator(".reply")).toContainText("The last words");
  await expect(page.locator("img[src=x]")).toHaveCount(0);

  await page.getByRole("switch", { name: "Model's view" }).check();
  await expect(page.locator(".model-scene pre")).toContainText(
    `Nothing was played: ${missed.miss.reason}`,
  );
  await expectUsable(page, "calls-replay");
});
