import { expect, test } from "vitest";
import type { Game } from "../../game/step";
import { LINGER_MS, MOST_SLOTS, refill, type Slot } from "./slots";

const games = (ids: string): Game[] => Array.from(ids, (gameId) => ({ gameId }) as Game);
const order = (slots: Slot[]): string => slots.map(({ game }) => game.gameId).join("");

test("a new game goes last, although it is listed first", () => {
  expect(order(refill(refill([], games("ba"), 0), games("cba"), 1))).toBe("bac");
});

test("a game that has left keeps its place for a while, and then gives it to a new one", () => {
  const left = refill(refill([], games("abc"), 0), games("dac"), 1);
  expect(order(left)).toBe("abcd");
  expect(order(refill(left, games("edac"), LINGER_MS))).toBe("abcde");
  expect(order(refill(left, games("edac"), 1 + LINGER_MS))).toBe("aecd");
});

test("only places at the end are given up", () => {
  const left = refill(refill([], games("abc"), 0), games("b"), 0);
  expect(order(refill(left, games("b"), LINGER_MS))).toBe("ab");
});

test("with every place taken, a new game waits", () => {
  const full = refill([], games("abcdefghijklmn"), 0);
  expect(full).toHaveLength(MOST_SLOTS);
  expect(refill(full, games("zabcdefghijklmn"), LINGER_MS)).toEqual(full);
});
