import { expect, test } from "vitest";
import { LiveBuffer } from "./LiveBuffer";
import { JOURNAL_TURNS } from "./step";
import type { StreamEvent } from "./stream";

const frame = (turn: number) =>
  ({
    type: "frame",
    data: { turn, frame: { turn, floor: { width: 1, height: 1 }, tiles: [], log: [] } },
  }) as unknown as StreamEvent;
const turn = (turn: number) =>
  ({ type: "turn", data: { turn, change: { turn } } }) as unknown as StreamEvent;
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

test("it never holds more than its limit", () => {
  expect(bufferWith(1000, 100).behind).toBeLessThanOrEqual(100);
});
