import { expect, test } from "vitest";
import { percent } from "./figures";

test.each([
  [0, "0%"],
  [0.00001, "0.1%"],
  [0.004, "0.4%"],
  [0.126, "13%"],
  [0.994, "99%"],
  [0.996, "99.6%"],
  [0.99999, "99.9%"],
  [1, "100%"],
])("%f is %s, so that only all is 100% and only none is 0%", (share, text) => {
  expect(percent(share)).toBe(text);
});
