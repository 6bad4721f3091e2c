import { afterEach, expect, test, vi } from "vitest";
import { type Call, callsUpTo, mergedCalls, saidIn } from "./calls";

afterEach(() => vi.unstubAllGlobals());

const calls = (...indexes: number[]) => indexes.map((index) => ({ index }) as Call);

test("a call that arrives twice, or late, is listed once and in its place", () => {
  expect(mergedCalls(calls(1, 2), calls(3))).toEqual(calls(1, 2, 3));
  expect(mergedCalls(calls(2, 5), calls(0, 1, 2, 3))).toEqual(calls(0, 1, 2, 3, 5));
});

test("a call says its reasoning, or else a reply that is more than its choice", () => {
  const said = (text: string, more: Partial<Call> = {}) =>
    saidIn({ choice: "rest", text, textLength: text.length, ...more } as Call);
  expect(said("rest", { reasoning: "I am hurt." })).toBe("I am hurt.");
  expect(said("rest")).toBe("");
  expect(said("Hmm", { choice: null })).toBe("Hmm");
  expect(said("Hmm", { textLength: 200_000 })).toBe("Hmm…");
});

test("a run of misses is paged through, back to the call that led to a turn", async () => {
  const fetch = vi
    .fn()
    .mockResolvedValueOnce(Response.json({ calls: [{ index: 90, turn: 60 }] }))
    .mockResolvedValueOnce(Response.json({ calls: [{ index: 30, turn: 45 }] }));
  vi.stubGlobal("fetch", fetch);
  expect(await callsUpTo("g", 99, 50)).toMatchObject(calls(30, 90));
  expect(fetch.mock.calls.map(([url]) => url as string)).toEqual([
    "/api/games/g/calls?toTurn=99&count=60",
    "/api/games/g/calls?before=90&count=60",
  ]);
});
