import { expect, test } from "vitest";
import { linesOf } from "./lines";
import type { Racer } from "./racers";
import { standingsAt } from "./standings";
import { testRacers } from "./testRacers";

function told(racers: Racer[]): string[] {
  return linesOf(racers).map(
    (line) => `${line.turn} ${line.racers.map(({ name }) => name).join(" and ")} ${line.text}`,
  );
}

const duel = testRacers(
  {
    steps: [
      [10, 2, 12],
      [50, 3, 24],
    ],
    turn: 60,
    ending: "death",
    causeOfDeath: "cave-troll",
    moments: [{ turn: 55, kind: "danger" }],
  },
  {
    steps: [
      [20, 2, 12],
      [30, 2, 14],
      [70, 3, 26],
      [90, 3, 60],
    ],
    turn: 90,
    ending: "victory",
    moments: [
      { turn: 75, kind: "boss_met", boss: "Gorm" },
      { turn: 80, kind: "boss_slain", boss: "Gorm" },
    ],
  },
);

test("there is a line for each first arrival, lead change, boss and ending", () => {
  expect(told(duel)).toEqual([
    "10 Ada is first to floor 2",
    "10 Ada takes the lead with 12 points",
    "30 Bo takes the lead from Ada with 14 points",
    "50 Ada is first to floor 3",
    "50 Ada takes the lead from Bo with 24 points",
    "60 Ada is killed by cave troll",
    "70 Bo takes the lead from Ada with 26 points",
    "75 Bo meets Gorm",
    "80 Bo slays Gorm",
    "90 Bo makes it out alive",
    "90 Bo wins the race with 60 points",
  ]);
});

test("of equal scores the earlier leads, and nothing later counts", () => {
  const at = (turn: number) => standingsAt(duel, turn).map(({ place, out }) => [place, out]);
  expect(at(0)).toEqual([
    [1, false],
    [1, false],
  ]);
  expect(at(20)).toEqual([
    [1, false],
    [2, false],
  ]);
  expect(at(60)).toEqual([
    [1, true],
    [2, false],
  ]);
});

test("games that are alike share the lead and the result", () => {
  const game = { steps: [[10, 2, 12]] as [number, number, number][], ending: "timeout" as const };
  expect(told(testRacers(game, game, { turn: 5, ending: "disconnected" }))).toEqual([
    "5 Cy gives up",
    "10 Ada and Bo are first to floor 2",
    "10 Ada and Bo share the lead with 12 points",
    "100 Ada runs out of time",
    "100 Bo runs out of time",
    "100 Ada and Bo tie for first with 12 points",
  ]);
  expect(linesOf(testRacers(game, game)).map(({ kind }) => kind)).not.toContain("lead");
});

test("a race in which a game still runs has no winner", () => {
  const racers = testRacers({ steps: [[10, 1, 90]], ending: "victory" }, {});
  expect(linesOf(racers).map(({ kind }) => kind)).toEqual(["lead", "victory"]);
});
