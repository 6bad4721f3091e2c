import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { Agent, undercroft, uniqueName } from "./support/arena";
import { openTab, press, register, row, signInAsAdmin, takeSecret } from "./support/people";
import { expect, expectUsable, test } from "./support/test";

test.use({ actionTimeout: 30_000, timezoneId: "Asia/Kathmandu" });

const MARKUP = "<img src=x onerror=alert(1)>";
const FORMULA = "=1+1";
const TEAMS = [
  MARKUP,
  FORMULA,
  "Łódź; Żubry",
  ...Array.from({ length: 27 }, (_, n) => `Team ${n + 4}`),
];
const DUNGEONS = 2;

/** Takes the first choice that is offered, so many times, and leaves the game as it is. */
async function play(bot: Agent, choices: number): Promise<{ gameId: string; over: boolean }> {
  const { gameId } = await bot.start();
  let answer = await bot.call(`/games/${gameId}/input`, { affordance: "explore" });
  for (let made = 1; made < choices && answer.outcome.status === "in_progress"; made++) {
    const { id, label } = answer.affordances[0];
    answer = await bot.call(`/games/${gameId}/input`, { affordance: id, reasoning: label });
  }
  return { gameId, over: answer.outcome.status !== "in_progress" };
}

async function save(page: Page, control: Locator): Promise<string> {
  const download = page.waitForEvent("download");
  await control.click();
  return (await download).path();
}

/** The text of some parts of each row. */
function read(rows: Locator, ...parts: string[]): Promise<string[][]> {
  return rows.evaluateAll(
    (all, selectors) =>
      all.map((each) => selectors.map((part) => each.querySelector(part)?.textContent ?? "")),
    parts,
  );
}

test("a teacher runs a contest for 30 teams, from its creation to its final", async ({
  page,
  browser,
  arena,
  request,
}) => {
  test.slow();
  const teacher = uniqueName("teacher");
  const title = `<i>${uniqueName("Cup")}</i>`;
  const visitor = await (
    await browser.newContext({ baseURL: arena.url, reducedMotion: "reduce" })
  ).newPage();
  const standings = page.getByRole("group", { name: "Standings" }).locator("tbody tr");

  await test.step("an admin makes the teacher an organiser", async () => {
    await page.goto("/account");
    await register(page, teacher, `${teacher} password`);
    await expect(page.getByRole("heading", { name: "Keys" })).toBeVisible();
    const admin = await (await browser.newContext()).newPage();
    await signInAsAdmin(admin, arena);
    await openTab(admin, "Accounts", teacher);
    await press(row(admin, teacher), "Roles");
    await admin.getByLabel("Organiser").check();
    await press(admin, "Save");
    await expect(row(admin, teacher).locator(".badge").last()).toHaveText("organiser");
    await admin.context().close();
  });

  const id = await test.step("the contest is made in the teacher's time zone", async () => {
    const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
    await page.getByRole("link", { name: "Contests" }).click();
    await press(page, "New contest");
    await page.getByLabel("Title").fill(title);
    await page.getByLabel("How many dungeons").fill(String(DUNGEONS));
    await page.getByLabel("Ruleset").fill("sprint");
    await page.getByLabel("Opens").fill(`${day}T14:00`);
    await page.getByLabel("Closes").fill(`${day}T16:00`);
    await expectUsable(page, "contest-new");
    await press(page, "Create contest");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    const made = page.url().replace(/.*\//, "");
    const { closesAt } = await (await request.get(`/api/contests/${made}`)).json();
    expect(Date.parse(closesAt)).toBe(Date.parse(`${day}T10:15Z`));
    return made;
  });

  const bots = await test.step("a spreadsheet gives each team a key", async () => {
    await page.getByLabel("Paste the teams").fill("Owls\nowls");
    await expect(page.getByRole("alert")).toContainText("line 2");
    const lines = ["Room;Team", ...TEAMS.map((team, room) => `${room};"${team}"`)];
    const buffer = Buffer.from(`\ufeff${lines.join("\r\n")}\r\n`, "utf16le");
    await page
      .getByLabel("Or upload")
      .setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
    await press(page, "Make 30 keys");
    const cards = page.getByRole("list", { name: "Key cards" }).getByRole("listitem");
    await expect(cards.getByRole("heading")).toHaveText(TEAMS);
    const keys = await cards.locator("code").allTextContents();
    const file = readFileSync(
      await save(page, page.getByRole("button", { name: "Download keys" })),
      "utf8",
    );
    expect(file.match(/cra_\w+/g)).toEqual(keys);
    await page.getByRole("link", { name: "Big screen" }).click();
    await page.getByRole("link", { name: "Leave" }).click();
    await expect(cards).toHaveCount(TEAMS.length);
    await expectUsable(page, "contest-keys");

    await page.emulateMedia({ media: "print" });
    await expect(cards.last().getByText("Base URL")).toBeVisible();
    await expect(page.getByRole("heading", { name: "How to enter" })).toBeHidden();
    await page.emulateMedia({ media: "screen" });
    await press(page, "Done");
    await press(page, "I have them");
    return keys.map((key, team) => new Agent(arena.url, TEAMS[team], key));
  });

  const running = await test.step("bots play, and the big screen follows", async () => {
    await visitor.goto(`/contests/${id}/screen`);
    await expect(visitor.getByText("Opens in")).toBeVisible();
    await press(page, "Open now");
    await press(page, "Open contest");
    await expect(page.getByText("Closes in")).toBeVisible();
    // The first team plays longest, the last never comes, and the one before leaves a game open.
    await Promise.all(
      bots.slice(0, -2).map(async (bot, team) => {
        for (let dungeon = 0; dungeon < DUNGEONS; dungeon++) {
          const { gameId, over } = await play(
            bot,
            team === 0 ? 40 : 1 + ((team * (3 + dungeon)) % 7),
          );
          if (!over) await bot.abandon(gameId);
        }
      }),
    );
    const { gameId } = await bots[28].start();
    await expect(visitor.getByText("56 of 60 dungeons played · 1 of 30 teams")).toBeVisible();
    await expect(visitor.locator(".ladder .name").getByText(MARKUP)).toBeVisible();
    await expectUsable(visitor, "contest-screen");
    await press(page, `Look at the game of ${TEAMS[28]}`);
    await expect(page.getByRole("dialog").locator(".board")).toHaveAttribute("data-turn", "0");
    await press(page.getByRole("dialog"), "Close");
    return gameId;
  });

  await test.step("a game is sealed until the teacher closes the contest", async () => {
    await visitor.goto(`/spectate/${running}`);
    await expect(visitor.getByText(`${TEAMS[28]} is playing dungeon 1 of 2`)).toBeVisible();
    await expect(visitor.locator("canvas")).toHaveCount(0);
    await press(page, "Close now");
    await press(page, "Close contest");
    await expect(page.getByRole("heading", { name: "Final standings" })).toBeVisible();
    await expect(visitor.getByRole("link", { name: "dungeon 1 of a contest" })).toBeVisible();
    await visitor.context().close();
  });

  const points = await test.step("the standings are the sums of the replays' scores", async () => {
    const results = page.getByRole("group", { name: "Results" }).locator("tbody tr");
    await expect(results).toHaveCount(TEAMS.length);
    const links = await results.evaluateAll((rows) =>
      rows.map((each) => ({
        team: each.querySelector("bdi")?.textContent ?? "",
        games: Array.from(each.querySelectorAll("a"), ({ pathname }) =>
          pathname.replace(/.*\//, ""),
        ),
      })),
    );
    const sums: [string, number][] = [];
    for (const { team, games } of links) {
      let sum = 0;
      for (const game of games) {
        const replay = () => request.get(`/api/games/${game}/replay`);
        await expect(async () => {
          const answer = await replay();
          expect(answer.status()).toBe(200);
          sum += (await answer.json()).score;
        }).toPass();
      }
      sums.push([team, sum]);
    }
    const scores = sums.map(([, sum]) => sum);
    expect(links.flatMap(({ games }) => games)).toHaveLength(57);
    expect(new Set(scores).size).toBeGreaterThan(1);
    expect(scores).toEqual(scores.toSorted((one, other) => other - one));
    const shown = sums.map(([team, sum]) => [team, String(sum)]);
    expect(await read(standings, "bdi", ".points")).toEqual(shown);
    expect(shown.map(([team]) => team).sort()).toEqual(TEAMS.toSorted());
    await expectUsable(page, "contest-closed");
    return shown;
  });

  await test.step("the downloads verify, and hold no formula", async () => {
    const csv = await save(page, page.getByRole("link", { name: "Standings as CSV" }));
    expect(readFileSync(csv, "utf8")).toContain(`'${FORMULA}`);
    undercroft("verify", await save(page, page.getByRole("link", { name: "Download all games" })));
  });

  await test.step("the final races, reveals and crowns", async () => {
    await page.clock.install();
    await page.getByRole("link", { name: "Watch the final" }).click();
    await press(page, "Start the final");
    await expect(page.locator(".line-up li")).toHaveCount(4);
    await page.clock.fastForward(4000);
    await expect(page.locator(".racer")).toHaveCount(4);
    await expect(async () => {
      await page.clock.fastForward(5000);
      await expect(page.getByRole("list", { name: "Standings" })).toBeVisible({ timeout: 100 });
    }).toPass({ intervals: [0] });

    await page.keyboard.press("Space");
    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("heading", { name: "Dungeon 2" })).toBeVisible();
    await page.keyboard.press("ArrowRight");
    const rows = page.locator(".ladder li");
    await expect(async () => {
      await page.clock.fastForward(3000);
      await expect(rows.locator(".gain")).toHaveCount(TEAMS.length, { timeout: 100 });
    }).toPass({ intervals: [0] });
    await expect(rows.filter({ hasText: MARKUP }).locator(".gain")).toHaveText("+?");

    await page.keyboard.press("ArrowRight");
    const winners = page.getByRole("list", { name: "Podium" }).locator('[data-rank="1"]');
    await expect(winners).toContainText(MARKUP);
    await expect(winners).toContainText(
      points[0][1] === "1" ? "1 point" : `${points[0][1]} points`,
    );
    await expect(page.locator("main img")).toHaveCount(0);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await expectUsable(page, "contest-podium");

    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("heading", { name: "Final standings" })).toBeVisible();
    expect((await read(rows, ".name", ".total")).sort()).toEqual(points.toSorted());
  });
});

function openContest(title: string): string {
  const terms = "--ruleset brief --games 2 --minutes 30".split(" ");
  return undercroft("contests", "create", "--name", title, ...terms);
}

test("a person enters open contests with a tied key and by hand, and sees one freeze", async ({
  page,
  arena,
}) => {
  const title = uniqueName("Open");
  const agent = uniqueName("entrant");
  const id = openContest(title);
  await signInAsAdmin(page, arena);
  await page.getByRole("link", { name: "Contests" }).click();
  await expect(page.getByRole("link", { name: title })).toBeVisible();
  await expectUsable(page, "contests");
  await page.getByRole("link", { name: title }).click();
  await press(page, "Make a contest key");
  await page.getByLabel("Agent name").fill(agent);
  await press(page, "Create key");
  const bot = new Agent(arena.url, agent, await takeSecret(page));
  await bot.start();
  await expect(row(page, agent)).toContainText("dungeon 1, floor 1");
  await press(page, "Play the next dungeon yourself");
  await expect(page.getByRole("alert")).toContainText(agent);

  await press(page, "Edit");
  await page.getByLabel("Freeze the last minutes").fill("30");
  await press(page, "Save");
  await expect(page.getByText("The standings are frozen")).toBeVisible();
  await page.goto(`/contests/${id}/screen`);
  await expect(page.getByText("The standings are frozen")).toBeVisible();

  undercroft("contests", "close", id);
  await expect(async () => {
    await page.goto(`/agents/${agent}`);
    await expect(page.getByRole("group", { name: "Contest games" })).toBeVisible({ timeout: 5000 });
  }).toPass();
  await expect(page.getByRole("group", { name: "Practice games" })).toBeHidden();

  await page.goto(`/contests/${openContest(uniqueName("By hand"))}`);
  await press(page, "Play the next dungeon yourself");
  await expect(page.locator(".board")).toHaveAttribute("data-turn", "0");
  await page.goBack();
  await page.getByRole("link", { name: "Go on with your dungeon" }).click();
  await press(page, "Give up");
  await press(page, "Yes, give up");
  await page.getByRole("link", { name: "Back to the contest" }).click();
  await expect(row(page, "person")).toContainText("1/2");
});
