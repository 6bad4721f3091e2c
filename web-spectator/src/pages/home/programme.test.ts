import { expect, test } from "vitest";
import type { Game } from "../../game/step";
import { Activity, choose } from "./programme";

const MINUTE = 60_000;
const running = (gameId: string, turn: number) =>
  ({ gameId, turn, floor: 1, status: "in_progress", startedAt: new Date(0).toISOString() }) as Game;
const finished = [30, 90].map(
  (score) => ({ gameId: `scored ${score}`, score, turn: 9, status: "completed" }) as Game,
);
const still = running("still", 500);

function next(
  featured: Game | undefined,
  polls: Game[][],
  shown: string[] = [],
): string | undefined {
  const activity = new Activity();
  polls.forEach((games, i) => activity.note(games, (i + 1) * MINUTE));
  return choose(
    { featured, since: MINUTE, shown },
    { running: polls.at(-1) ?? [], finished },
    activity,
    polls.length * MINUTE,
  )?.gameId;
}

test("a game that stands still gives way to one that moves, or to the best replay", () => {
  expect(next(still, [[still]])).toBe("still");
  expect(
    next(still, [
      [still, running("busy", 1)],
      [still, running("busy", 2)],
    ]),
  ).toBe("busy");
  expect(next(still, [[still], [still]])).toBe("scored 90");
});

test("a game that has only just begun is not taken for one that moves", () => {
  const begun = { ...running("begun", 0), startedAt: new Date(MINUTE).toISOString() };
  expect(next(undefined, [[begun, still]])).toBe("still");
});

test("a game that has ended stays until its ending has been shown", () => {
  expect(next(still, [[running("busy", 1)], [running("busy", 2)]])).toBe("still");
});

test("replays take turns", () => {
  expect(next(undefined, [[]], ["scored 90"])).toBe("scored 30");
  expect(next(undefined, [[]], ["scored 90", "scored 30"])).toBe("scored 90");
});
