import { expect, test } from "vitest";
import { type Entrant, placesAfter } from "../rounds";
import { lastRungsOf, newsOf, onPodium, racersOf, rungsOf, scriptOf } from "./script";

/** Entrants with their scores by dungeon, in the order of the final standings. Null is unplayed. */
function field(scores: Record<string, (number | null)[]>): Entrant[] {
  return Object.entries(scores).map(([agent, each]) => ({
    entrantId: agent,
    agent,
    rank: 0,
    totalScore: 0,
    meanScore: 0,
    games: each.flatMap((score, index) =>
      score === null
        ? []
        : {
            gameId: `${agent}${index + 1}`,
            number: index + 1,
            score,
            finished: true,
            turn: 9,
            floor: 1,
          },
    ),
  }));
}

const entrants = field({
  owls: [10, 90, 30],
  foxes: [50, 5, 45],
  newts: [10, 45, 20],
  bats: [20, 40, 5],
  moles: [0, 30, null],
});

test("equal scores share a rank, and their order hints at nothing to come", () => {
  const told = (dungeons: number) =>
    placesAfter(entrants, dungeons).map(({ rank, entrant }) => `${rank} ${entrant.agent}`);
  expect(told(0)).toEqual(["1 bats", "1 foxes", "1 moles", "1 newts", "1 owls"]);
  expect(told(1)).toEqual(["1 foxes", "2 bats", "3 newts", "3 owls", "5 moles"]);
});

test("a reveal adds the points before it moves the rows", () => {
  expect(rungsOf(entrants, 2, "before")[3]).toMatchObject({
    name: "owls",
    score: 10,
    gain: undefined,
  });
  expect(rungsOf(entrants, 2, "scored")[3]).toMatchObject({ name: "owls", score: 100, rank: 3 });
  expect(rungsOf(entrants, 2, "moved")[0]).toMatchObject({ name: "owls", gain: 90, climb: 2 });
});

test("the last reveal keeps the podium's points and order to itself", () => {
  const field4 = field({ a: [10, 90], b: [30, 50], c: [20, 40], d: [40, 5] });
  const told = (beat: "scored" | "moved") =>
    lastRungsOf(field4, 2, beat).map(
      ({ rank, name, gain, score }) => `${rank} ${name} +${gain} ${score}`,
    );
  expect(told("scored")).toEqual(["1 d +5 45", "2 b +? 30", "3 c +? 20", "4 a +? 10"]);
  expect(told("moved")).toEqual(["? b +? 30", "? c +? 20", "? a +? 10", "4 d +5 45"]);
});

test("nobody stands on the podium without a point", () => {
  expect(onPodium(field({ a: [5], b: [0], c: [null] }), 1)).toHaveLength(1);
  expect(scriptOf(field({ a: [0] }), 1)).not.toContainEqual({ kind: "podium" });
});

test("the leader races even after a bad game, and the seats are the standings before it", () => {
  expect(racersOf(entrants, 2).map(({ gameId }) => gameId)).toEqual([
    "foxes2",
    "bats2",
    "newts2",
    "owls2",
  ]);
});

test("the news follows the lead", () => {
  expect([1, 2, 3].map((number) => newsOf(entrants, number))).toEqual([
    "In the lead: foxes, by 30",
    "New leader: owls, by 40",
    "Still ahead: owls, by 30",
  ]);
  expect(newsOf(field({ a: [5], b: [5] }), 1)).toBe("Level: a and b");
  expect(newsOf(field({ a: [0], b: [0] }), 1)).toBe("Nobody has scored yet");
});

test("of twenty dungeons all are revealed and six are raced, the last among them", () => {
  const script = scriptOf(field({ a: Array(20).fill(1) }), 20);
  expect(script.filter(({ kind }) => kind === "reveal")).toHaveLength(20);
  expect(script.flatMap((scene) => (scene.kind === "race" ? scene.number : []))).toEqual([
    4, 7, 10, 14, 17, 20,
  ]);
});

test("dungeons that nobody played are left out, and so is a podium without games", () => {
  expect(scriptOf(field({ a: [1, null] }), 2).map(({ kind }) => kind)).toEqual([
    "opening",
    "race",
    "reveal",
    "podium",
    "standings",
  ]);
  expect(scriptOf(field({ a: [null] }), 1)).toEqual([{ kind: "opening" }]);
});
