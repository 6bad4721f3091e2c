import { expect, test } from "vitest";
import type { Call } from "./calls";
import { lastReasoned, MOST_ROWS, type Row, rowsOf } from "./rows";
import type { Entry } from "./step";

function turns(first: number, last: number, action: string, more: Partial<Entry> = {}): Entry[] {
  return Array.from({ length: last - first + 1 }, (_, i) => ({
    turn: first + i,
    action: { action },
    repeats: (more.repeats ?? 1) + i,
    reasoning: i === 0 ? more.reasoning : undefined,
    log: [],
  }));
}

const call = (index: number, turn: number, turnsPlayed: number, choice: string | null) =>
  ({ index, turn, turnsPlayed, choice }) as Call;

const labels = (rows: Row[]): string[] =>
  rows.map(({ call, run }) =>
    call ? (call.choice ?? "miss") : `${run.did} ${run.first}-${run.last}`,
  );

const CALLS = [call(0, 0, 400, "rest"), call(1, 400, 0, null), call(2, 400, 2, "explore")];

test("a macro is one row, long after its first turn has left the journal", () => {
  expect(labels(rowsOf(turns(300, 399, "wait"), CALLS, false))).toEqual(["rest"]);
});

test("a miss shows with the turn after it, or at once on the newest turn", () => {
  const journal = turns(390, 400, "wait");
  expect(labels(rowsOf(journal, CALLS, false))).toEqual(["rest"]);
  expect(labels(rowsOf(journal, CALLS, true))).toEqual(["miss", "rest"]);
  expect(labels(rowsOf([...journal, ...turns(401, 401, "move")], CALLS, false))).toEqual([
    "explore",
    "miss",
    "rest",
  ]);
});

test("a miss before the first turn has a row", () => {
  expect(labels(rowsOf([{ turn: 0, log: [] }], [call(0, 0, 0, null)], true))).toEqual(["miss"]);
});

test("a run counts the turns from before the journal, and keeps its key", () => {
  const rows = rowsOf(turns(210, 270, "wait", { repeats: 207 }), [], false);
  expect(labels(rows)).toEqual(["wait 4-270"]);
  expect(rows[0]?.key).toBe(rowsOf(turns(4, 9, "wait"), [], false)[0]?.key);
});

test("a run counts the turns that a viewer was skipped over", () => {
  const journal = [...turns(1, 2, "move"), ...turns(900, 901, "wait", { repeats: 850 })];
  expect(labels(rowsOf(journal, [], true))).toEqual(["wait 51-901", "move 1-2"]);
});

test("turns played outside calls lie between them, and no turn is counted twice", () => {
  const calls = [call(0, 2, 3, "rest"), call(1, 7, 0, null)];
  expect(labels(rowsOf(turns(1, 9, "wait"), calls, true))).toEqual([
    "wait 8-9",
    "miss",
    "wait 6-7",
    "rest",
    "wait 1-2",
  ]);
});

test("new reasoning begins a new run, and the latest can be found turns later", () => {
  const rows = rowsOf(
    [
      ...turns(1, 3, "wait", { reasoning: "Heal." }),
      ...turns(4, 5, "wait", { reasoning: "Listen.", repeats: 4 }),
      ...turns(6, 6, "move"),
    ],
    [],
    false,
  );
  expect(labels(rows)).toEqual(["move 6-6", "wait 4-5", "wait 1-3"]);
  expect(lastReasoned(rows)?.reasoning).toBe("Listen.");
});

test("turns of calls that are not at hand make no rows, and the list has a limit", () => {
  const calls = Array.from({ length: 200 }, (_, i) => call(i, i, 1, `choice ${i}`));
  const journal = turns(1, 200, "wait");
  expect(labels(rowsOf(journal, calls.slice(-1), true))).toEqual(["choice 199"]);
  expect(rowsOf(journal, calls, true)).toHaveLength(MOST_ROWS);
});
