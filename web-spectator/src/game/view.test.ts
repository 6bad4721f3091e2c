import { expect, test } from "vitest";
import { changed, type Frame, tileAt, viewOf } from "./view";

const FLOOR = { number: 1, count: 2, name: "Top", width: 3, height: 2, dark: false };
const terrains = ["floor", "wall", "boulder"].map((name) => ({ name }));
const start = viewOf({
  floor: FLOOR,
  terrains,
  tiles: [[1, 6, 8]],
  monsters: { 1: { hp: 3, x: 1 }, 2: { hp: 5 } },
} as unknown as Frame);

test("a code tells sight, terrain and prop, and no row wraps into the next", () => {
  const view = changed(start, { tiles: [[3, 5 | (3 << 12)]] });
  expect(tileAt(view, 0, 1)).toMatchObject({
    sight: "unlit",
    terrain: terrains[0],
    prop: terrains[2],
  });
  expect(tileAt(view, 2, 0)).toMatchObject({ sight: "remembered", terrain: terrains[1] });
  expect(tileAt(view, 3, 0)).toBeUndefined();
});

test("a change merges and removes, and leaves the view before it alone", () => {
  const view = changed(start, { monsters: { 1: { hp: 2 }, 2: null }, tiles: [[0, 6]] });
  expect(view.monsters).toEqual({ 1: { hp: 2, x: 1 } });
  expect(Object.keys(start.monsters)).toEqual(["1", "2"]);
  expect(tileAt(start, 0, 0)).toBeUndefined();
});

test("a new floor starts from unknown tiles", () => {
  expect([...changed(start, { floor: { number: 2, width: 2 }, tiles: [[3, 6]] }).tiles]).toEqual([
    0, 0, 0, 6,
  ]);
});
