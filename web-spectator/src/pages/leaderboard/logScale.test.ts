import { expect, test } from "vitest";
import { logScale } from "./logScale";

test("each power of ten takes the same room", () => {
  const { ticks, place } = logScale([250, 70_000]);
  expect(ticks).toEqual([100, 1000, 10_000, 100_000]);
  expect(place(100)).toBe(0);
  expect(place(10_000)).toBeCloseTo(2 / 3);
});

test("one value that is a power of ten still has a scale", () => {
  const { ticks, place } = logScale([1000]);
  expect(ticks).toEqual([1000, 10_000]);
  expect(place(1000)).toBe(0);
});
