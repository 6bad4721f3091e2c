import { expect, test } from "vitest";
import { axisOf } from "./axis";
import { linesOf } from "./lines";
import type { Racer } from "./racers";
import { range, scheduleOf } from "./schedule";
import { testRacers } from "./testRacers";

function beatsOf(racers: Racer[], budget: number): number[] {
  return scheduleOf(racers, linesOf(racers), budget);
}

const idle = testRacers(
  { steps: [[400, 2, 12]], turn: 1000, ending: "death" },
  { turn: 12_000, ending: "timeout" },
);

test("a death is led up to turn by turn and dwelt on, and an idle stretch takes moments", () => {
  const beats = beatsOf(idle, 1000);
  expect(beats).toEqual(expect.arrayContaining(range(990, 1001)));
  expect(beats.filter((turn) => turn === 1000).length).toBeGreaterThan(1);
  expect(beats.filter((turn) => turn > 1000).length).toBeLessThan(40);
});

test("a short race is shown whole", () => {
  const racers = testRacers({ turn: 20, ending: "victory" }, { turn: 9, ending: "disconnected" });
  expect([...new Set(beatsOf(racers, 1000))]).toEqual(range(0, 21));
  expect(beatsOf(testRacers({ turn: 0, ending: "disconnected" }), 1000)).toEqual([0]);
});

test.each([17, 50, 200, 1300])("eight long games go from start to end in %i beats", (budget) => {
  const racers = testRacers(
    ...range(0, 8).map((seat) => ({
      turn: 5000 + 997 * seat,
      ending: "death" as const,
      steps: range(1, 12).map((floor): [number, number, number] => [
        400 * floor + ((seat * floor * 37) % 300),
        floor + 1,
        8 * floor + ((seat * floor) % 5),
      ]),
      moments: range(1, 100).map((i) => ({ turn: 47 * i + seat, kind: "danger" as const })),
    })),
  );
  const beats = beatsOf(racers, budget);
  expect(beats.length).toBeLessThanOrEqual(budget);
  expect(beats.length).toBeGreaterThan(budget / 2);
  expect([beats[0], beats.at(-1)]).toEqual([0, 5000 + 997 * 7]);
  expect(beats).toEqual(beats.toSorted((one, other) => one - other));
});

test("the axis counts turns, but squeezes a tail in which a game only runs out of time", () => {
  const axis = axisOf(idle, 12_000);
  expect([axis.positionOf(1000), axis.length, axis.tail]).toEqual([1000, 1080, 1000]);
  expect([axis.turnAt(999), axis.turnAt(axis.length)]).toEqual([999, 12_000]);
  expect(axisOf(testRacers({ turn: 100 }), 140)).toMatchObject({ length: 140, tail: undefined });
});
