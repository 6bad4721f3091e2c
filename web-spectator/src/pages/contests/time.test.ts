import { expect, test } from "vitest";
import { fromField, remaining, toField } from "./time";

test.each([
  [-5000, "0:00"],
  [1, "0:01"],
  [59_001, "1:00"],
  [3_845_000, "1:04:05"],
  [47 * 3_600_000, "47:00:00"],
  [76 * 3_600_000, "3d 4h"],
])("%d ms to go reads %s", (ms, text) => expect(remaining(ms)).toBe(text));

test("a time survives its field", () => {
  expect(fromField(toField("2031-07-01T14:00:00Z"))).toBe("2031-07-01T14:00:00.000Z");
});
