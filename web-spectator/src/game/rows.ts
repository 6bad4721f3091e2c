/** What the player did, as rows: one for each call, and one for each run of turns outside any. */
import type { Call } from "./calls";
import { describeAction } from "./describe";
import type { Entry } from "./step";

export const MOST_ROWS = 60;

/** Turns in a row with the same action, from `first` to `last`. */
export interface Run {
  first: number;
  last: number;
  did: string;
  reasoning: string | undefined;
  log: Entry["log"];
}

/** Its key stays the same as the game goes on. */
export type Row = { key: string } & ({ call: Call; run?: never } | { run: Run; call?: never });

/** Folds turns into runs. New reasoning begins a new run, so that none is lost. */
export function runsOf(entries: Entry[]): Run[] {
  const runs: Run[] = [];
  for (const { turn, action, reasoning, log } of entries) {
    if (!action) continue;
    const did = describeAction(action);
    const run = runs.at(-1);
    if (run?.last === turn - 1 && run.did === did && (!reasoning || reasoning === run.reasoning)) {
      run.last = turn;
      run.log.push(...log);
    } else {
      runs.push({ first: turn, last: turn, did, reasoning, log: [...log] });
    }
  }
  return runs;
}

/**
 * The rows up to the journal's last turn, newest first. A miss on that turn waits for the next,
 * unless this is the game's `newest`: it would push aside the call that led to the turn shown.
 */
export function rowsOf(journal: Entry[], calls: Call[], newest: boolean): Row[] {
  const now = journal.at(-1)?.turn ?? 0;
  const made = calls
    .filter(({ turn, turnsPlayed }) => turn < now || (newest && turn === now && turnsPlayed === 0))
    .slice(-MOST_ROWS);
  const rows: Row[] = [];
  // Turns before the oldest call at hand may belong to calls that are not.
  let after = made[0] && made[0].index > 0 ? made[0].turn : 0;
  for (const call of made) {
    rows.push(...runsBetween(journal, after, call.turn), { key: `call ${call.index}`, call });
    after = call.turn + call.turnsPlayed;
  }
  rows.push(...runsBetween(journal, after, now));
  return rows.slice(-MOST_ROWS).reverse();
}

/** The latest reasoning among the runs since the last call. */
export function lastReasoned(rows: Row[]): Run | undefined {
  return rows.find(({ call, run }) => call ?? run.reasoning)?.run;
}

function runsBetween(journal: Entry[], after: number, upTo: number): Row[] {
  const entries = journal.filter(({ turn }) => turn > after && turn <= upTo);
  const byTurn = new Map(entries.map((entry) => [entry.turn, entry]));
  let ended = after;
  return runsOf(entries).map((run) => {
    // A run may have begun before the turns that the journal holds.
    const first = Math.max(ended + 1, run.first + 1 - (byTurn.get(run.first)?.repeats ?? 1));
    ended = run.last;
    return { key: `turn ${first}`, run: { ...run, first } };
  });
}
