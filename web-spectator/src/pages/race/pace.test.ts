import { expect, test } from "vitest";
import { BEAT_MS, SKIPPING } from "../../race/schedule";
import { noteAt, paceAt } from "./pace";

const beats = [0, 1, 2, 2, 2, 300, 600, 1000];
const finished = { beats, live: undefined, end: 1000 };

test("a finished race goes from beat to beat, also from a turn between two", () => {
  expect(paceAt(2, finished)).toMatchObject({ next: 300, stayMs: 3 * BEAT_MS });
  expect(paceAt(350, finished)).toMatchObject({ next: 600, stayMs: BEAT_MS });
  expect(paceAt(1000, finished).next).toBe(1000);
  expect(paceAt(350, { ...finished, beats: undefined }).next).toBe(351);
});

test("a live race skips to catch up, then shows every turn and waits for the players", () => {
  const live = { ...finished, live: 400 };
  expect([2, 300, 400].map((turn) => paceAt(turn, live).next)).toEqual([300, 301, 400]);
  expect(paceAt(300, live).stayMs).toBeLessThan(paceAt(399, live).stayMs);
});

test("a viewer who has gone past the players is not held back", () => {
  expect(paceAt(401, { ...finished, live: 400 }).next).toBe(600);
});

test("a race is called live only near the players' present turn", () => {
  const note = (turn: number, live?: number) =>
    noteAt(turn, paceAt(turn, { ...finished, live }), live);
  expect([note(2, 400), note(300, 400), note(399, 400), note(0)]).toEqual([
    SKIPPING,
    "catching up",
    "● live",
    undefined,
  ]);
});
