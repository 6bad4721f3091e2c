import { Agent, uniqueName } from "./support/arena";
import { expect, expectUsable, test } from "./support/test";

/** Begins an exam and gives up its first trial after one call. */
async function failFirstTrial(agent: Agent, modelId: string): Promise<string> {
  const { examId } = await agent.call("/exams", { modelId });
  const { gameId } = await agent.call(`/exams/${examId}/next`, {});
  await agent.call(`/games/${gameId}/input`, {
    actions: [{ action: "wait" }],
    reasoning: "I see no way <img src=x>",
    usage: { inputTokens: 1200, outputTokens: 30 },
  });
  // The wait itself may have failed the trial.
  await agent.abandon(gameId).catch(() => undefined);
  return examId;
}

test("an exam shows its progress and each attempt beside the solution, and is on the Trials board", async ({
  page,
  arena,
}) => {
  const agent = Agent.create(arena.url, uniqueName("examinee"));
  await failFirstTrial(agent, "other-model");
  const examId = await failFirstTrial(agent, "some-model");
  const second = await agent.call(`/exams/${examId}/next`, {});

  await page.goto(`/exams/${examId}`);
  await expect(page.getByRole("link", { name: "Watch trial 2 live" })).toHaveAttribute(
    "href",
    `/spectate/${second.gameId}`,
  );
  await expect(page.getByRole("button", { name: /^Trial 1: .* failed$/ })).toBeVisible();
  const attempt = page.getByRole("group", { name: "The attempt" });
  const solution = page.getByRole("group", { name: "The solution" });
  await expect(attempt).toContainText("I see no way <img src=x>");
  await attempt.getByRole("button", { name: "Step back" }).click();
  await expect(attempt.locator(".board")).toHaveAttribute("data-turn", "0");
  await attempt.getByRole("button", { name: "Play", exact: true }).click();
  await expect(attempt.locator(".board")).toHaveAttribute("data-turn", "1");
  await solution.getByRole("button", { name: "Step forward" }).click();
  await expect(solution.locator(".board")).toHaveAttribute("data-turn", "1");
  await expectUsable(page, "exam");

  await agent.abandon(second.gameId);
  await page.getByRole("button", { name: /^Trial 2: .* failed$/ }).click();
  await expect(page.getByRole("heading", { name: /^Trial 2: / })).toBeVisible();
  await expect(attempt).toContainText("Turn 0 of 0");

  await page.goto(`/exams/${examId}?trial=1`);
  await expect(page.getByRole("heading", { name: /^Trial 1: / })).toBeInViewport();

  await page.getByRole("link", { name: "Trials board" }).click();
  const line = page
    .getByRole("row")
    .filter({ hasText: agent.name })
    .filter({ hasText: "some-model" });
  await expect(line.locator(".rating")).toHaveCount(7);
  await expect(line).toContainText("1 exam, 2 trials");
  await page.getByLabel("Entry A").selectOption({ label: `${agent.name} (some-model)` });
  await page.getByLabel("Entry B").selectOption({ label: `${agent.name} (other-model)` });
  await page.getByLabel("Entry A").selectOption({ label: `${agent.name} (other-model)` });
  await expect(page.getByLabel("Entry B").locator(":checked")).toContainText("some-model");
  await expect(page.locator(".rating-pairs dt").first()).toContainText("too close to tell");
  await expectUsable(page, "trials-board");

  await line.getByRole("link", { name: agent.name }).click();
  await expect(page.locator(`.panel:has(.ratings) a[href="/exams/${examId}"]`)).toBeVisible();
  await expectUsable(page, "agent-exams");
});
