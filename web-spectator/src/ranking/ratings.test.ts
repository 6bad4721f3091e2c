import { expect, test } from "vitest";
import { ahead, intervalOf, levelOf } from "./ratings";

const between = (low: number, high: number) => ({ value: (low + high) / 2, low, high });

test("an estimate beyond the scale reads as a bound", () => {
  expect(levelOf(between(5, 6))).toBe("5.5");
  expect(levelOf({ value: 12, low: 11.2, high: 12, bound: "above" })).toBe("above 12");
  expect(levelOf({ value: 1, low: 1, high: 1, bound: "below" })).toBe("below 1");
});

test("an interval does not claim to stop where the scale does", () => {
  expect(intervalOf(between(5, 6), 12)).toBe("5.0 to 6.0");
  expect(intervalOf(between(11.2, 12), 12)).toBe("at least 11.2");
  expect(intervalOf(between(1, 2.5), 12)).toBe("at most 2.5");
  expect(intervalOf(between(1, 12), 12)).toBe("not known yet");
  expect(intervalOf(between(12, 12), 12)).toBe("off the scale");
});

test("intervals that touch put neither ahead", () => {
  expect(ahead(between(6.1, 7), between(5, 6))).toBe("A");
  expect(ahead(between(5, 6), between(6.1, 7))).toBe("B");
  expect(ahead(between(12, 12), between(11, 12))).toBeUndefined();
});
