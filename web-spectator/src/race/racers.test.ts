import { expect, test } from "vitest";
import { racersOf } from "./racers";
import { testRacers } from "./testRacers";

test.each([
  [
    ["demo-racer-greedy", "demo-racer-first", "Par"],
    ["Gr", "Fi", "Pa"],
  ],
  [
    ["Team 1", "Team 12", "Team"],
    ["1", "12", "Te"],
  ],
  [
    ["Owls", "Owlets", "Owls"],
    ["O1", "O2", "O3"],
  ],
  [
    ["🐉", "Red Pandas", "𝒜𝒜𝒜𝒜"],
    ["?", "RP", "𝒜𝒜"],
  ],
])("the tags of %j are %j", (names, tags) => {
  expect(testRacers(...names.map((agent) => ({ agent }))).map(({ tag }) => tag)).toEqual(tags);
});

test("games of one agent are told apart by their model, or else by a number", () => {
  const racers = testRacers(
    { agent: "lab", modelId: "maker/large" },
    { agent: "lab", modelId: "maker/small" },
    { agent: "solo", modelId: "m" },
    { agent: "solo", modelId: "m" },
  );
  expect(racers.map(({ name }) => name)).toEqual(["lab large", "lab small", "solo 1", "solo 2"]);
});

test("a given name replaces the agent's, but not that of par in the same dungeon", () => {
  const racers = testRacers({ gameId: "g" }, { gameId: "g", par: true, agent: "Par" });
  const named = racersOf({ racers, full: false }, { g: "Red Pandas" });
  expect(named.map(({ key, name }) => [key, name])).toEqual([
    ["g", "Red Pandas"],
    ["par", "Par"],
  ]);
});
