import { expect, test } from "vitest";
import { RECENT_CALLS } from "./calls";
import { LiveBuffer } from "./LiveBuffer";
import { JOURNAL_TURNS } from "./step";
import type { StreamEvent } from "./stream";

const frame = (turn: number) =>
  ({
    type: "frame",
    data: { turn, frame: { turn, floor: { width: 1, height: 1 }, tiles: [], log: [] } },
  }) as unknown as StreamEvent;
const turn = (turn: number) =>
  ({
    type: "turn",
    data: { turn, action: { action: "wait" }, change: { turn } },
  }) as unknown as StreamEvent;
const call = (index: number, turn: number) =>
  ({ type: "call", data: { call: { index, turn } } }) as StreamEvent;
const end = { type: "end", data: { game: { score: 7 } } } as StreamEvent;

function bufferWith(turns: number, limit: number): LiveBuffer {
  const buffer = new LiveBuffer(limit);
  buffer.push(frame(0));
  for (let next = 1; next <= turns; next++) buffer.push(turn(next));
  return buffer;
}

test("a flood of turns comes out one by one, at a pace that can be watched", () => {
  const buffer = bufferWith(1000, 5000);
  buffer.advance();
  expect(buffer.showing?.step.view.turn).toBe(1);
  expect(buffer.behind).toBe(999);
  expect(buffer.pauseMs).toBeGreaterThanOrEqual(40);
});

test("the ending waits its turn, and a jump keeps the latest turns in the journal", () => {
  const buffer = bufferWith(1000, 5000);
  buffer.push(end);
  expect(buffer.ended).toBeUndefined();
  buffer.jump();
  expect(buffer.ended?.score).toBe(7);
  expect(buffer.showing?.journal.map((entry) => entry.turn)).toEqual(
    Array.from({ length: JOURNAL_TURNS }, (_, i) => 1001 - JOURNAL_TURNS + i),
  );
});

test("a run is counted through a jump", () => {
  const buffer = bufferWith(1000, 5000);
  buffer.jump();
  expect(buffer.showing?.step.repeats).toBe(1000);
});

test("calls are kept until their turns have been shown, and a flood of misses is not", () => {
  const buffer = bufferWith(1000, 5000);
  for (let index = 0; index < 1000; index++) buffer.push(call(index, index));
  expect(buffer.calls).toHaveLength(1000);
  expect(buffer.behind).toBe(1000);
  for (let index = 1000; index < 6000; index++) buffer.push(call(index, 1000));
  expect(buffer.calls).toHaveLength(RECENT_CALLS);
  expect(buffer.calls.at(-1)?.index).toBe(5999);
});

test("it never holds more than its limit", () => {
  expect(bufferWith(1000, 100).behind).toBeLessThanOrEqual(100);
});
