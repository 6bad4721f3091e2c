import { Agent, uniqueName } from "./support/arena";
import { openTab, press, row, signInAsAdmin, takeSecret } from "./support/people";
import { expect, expectUsable, test } from "./support/test";

test.use({ actionTimeout: 30_000 });

test("an admin runs the arena from the dashboard", async ({ page, arena, request }) => {
  test.slow();
  const name = uniqueName("rude");
  const publicGame = async (id: string) => (await request.get(`/api/games/${id}`)).json();
  await signInAsAdmin(page, arena);

  await test.step("see every part up", async () => {
    for (const part of [
      "gateway",
      "sessions",
      "mapgen",
      "spectator",
      "leaderboard",
      "keycloak",
      "postgres",
      "kafka",
    ]) {
      await expect(
        page.getByRole("group", { name: "Health" }).getByRole("row", { name: part }),
      ).toContainText("up");
    }
    await expect(page.getByRole("group", { name: "Dungeon stock" })).toContainText("classic");
    await expectUsable(page, "admin-system");
  });

  const agent = await test.step("make a key with its own quota", async () => {
    await openTab(page, "Keys", name);
    await press(page, "New key");
    await page.getByLabel("Agent name").fill(name);
    await page.getByLabel("Default ruleset").fill("no-such-rules");
    await page.getByLabel("Games at once").fill("7");
    await press(page, "Create key");
    await expect(page.getByRole("alert")).toContainText("no-such-rules");
    await page.getByLabel("Default ruleset").fill("");
    await press(page, "Create key");
    const key = await takeSecret(page);
    await expect(row(page, name)).toContainText("100 a day, 7 at once");
    await expectUsable(page, "admin-keys");
    return new Agent(arena.url, name, key);
  });

  const { gameId } = await agent.start();
  await agent.act(gameId, { action: "wait", reasoning: "something rude" });

  await test.step("see the disk, the budgets and who spends them", async () => {
    await openTab(page, "Budgets");
    await expect(page.getByText("Kept from guests")).toBeVisible();
    await expect(row(page, "Each key")).toContainText("2 GB");
    const costliest = page.getByRole("group", { name: "Costliest callers" });
    await expect(costliest).toContainText("Key of", { timeout: 15_000 });
    await expectUsable(page, "admin-budgets");
  });

  await test.step("hide a game's reasoning, and end it", async () => {
    await expect.poll(async () => (await publicGame(gameId)).turn).toBe(1);
    await openTab(page, "Games", name);
    await press(row(page, name), "Hide its text");
    await expect.poll(async () => (await publicGame(gameId)).reasoningHidden).toBe(true);
    await page.screenshot({ path: "test-results/pages/admin-games.png" });
    await press(row(page, name), "End");
    await press(page, "End game");
    await expect.poll(async () => (await agent.call("/quota")).openGames).toEqual([]);
  });

  await test.step("vouch for its entry, and exclude the result", async () => {
    await expect
      .poll(async () => (await request.get(`/api/agents/${name}`)).text())
      .toContain("entryId");
    await openTab(page, "Leaderboard", `${name}-misspelt`);
    await expect(page.getByText("No ranked agent has that name")).toBeVisible();
    await page.getByRole("searchbox").fill(name);
    await press(page, "Search");
    await press(row(page, name), "Vouch");
    await expect(row(page, name)).toContainText("vouched");
    await page.screenshot({ path: "test-results/pages/admin-board.png" });
    await press(row(page, name), "Results");
    await press(page, "Exclude");
    await page.getByLabel("Reason").fill("ended by an admin");
    await press(page, "Exclude result");
    await expect(row(page, "ended by an admin")).toContainText("Count again");
  });

  await test.step("hide its name", async () => {
    await openTab(page, "Names", name);
    await press(row(page, name), "Hide name");
    await expect.poll(async () => (await publicGame(gameId)).agent).toMatch(/^hidden-/);
  });

  await test.step("find it all in the audit log, and sign out", async () => {
    await openTab(page, "Audit", name);
    await expect(
      page.getByRole("row").filter({ hasText: "admin" }).locator("td.mono[title]"),
    ).toHaveText([/hidden/, /exclusion/, /vouch/, /end/, /reasoning/, /keys/, /keys/]);
    await expect(row(page, "vouch")).toContainText(name);
    await expectUsable(page, "admin-audit");
    await press(page, "Sign out");
    await expect(page).toHaveURL(`${arena.url}/`);
    await page.goto("/admin");
    await press(page, "Sign in");
    await expect(page.getByLabel("Username or email")).toBeVisible();
    await page.screenshot({ path: "test-results/pages/sign-in.png" });
  });
});

test("Swagger UI lists the routes within the content security policy", async ({ page }) => {
  await page.goto("/agent-api-docs");
  await expect(page.locator(".opblock-tag").first()).toContainText("Games");
  await page.getByText("Whether games can be played").click();
  await press(page, "Try it out");
  await press(page, "Execute");
  await expect(page.locator(".live-responses-table")).toContainText('"ok"');
  await page.screenshot({ path: "test-results/pages/swagger.png" });
});
