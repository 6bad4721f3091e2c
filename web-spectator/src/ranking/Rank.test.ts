import { expect, test } from "vitest";
import { rankRange } from "./Rank";

test("a provisional entry has no range to contradict a leader whose rank is certain", () => {
  expect(rankRange({ rank: 1, bestRank: 1, worstRank: 1, provisional: false })).toBeUndefined();
  expect(rankRange({ rank: 2, bestRank: 1, worstRank: 3, provisional: true })).toBeUndefined();
});

test("a leader with a rival has a range", () => {
  expect(rankRange({ rank: 1, bestRank: 1, worstRank: 2, provisional: false })).toBe("1–2");
});
