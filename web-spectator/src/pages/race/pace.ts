/** How the page's clock moves on from a turn. */
import { BEAT_MS, range, SKIPPING } from "../../race/schedule";
import { PAGE_BEATS, pagesFrom } from "../../race/useScene";

/** This near to the live turn, every turn is shown. */
const NEARLY_LIVE_TURNS = 150;
/** The clock trails the fastest game that it can keep up with by this much. */
const LIVE_TURNS = 36;
const FASTEST_TURNS_A_SECOND = 25;

export interface Course {
  /** The schedule, or undefined to show every turn. */
  beats: number[] | undefined;
  /** The furthest turn of any game that still runs. */
  live: number | undefined;
  /** The furthest turn of all. */
  end: number;
}

export interface Pace {
  /** The same turn, if there is nothing to move on to yet. */
  next: number;
  /** How long this turn stays, at normal speed. */
  stayMs: number;
  /** The turns to have ready. */
  pages: number[][];
}

/** The clock waits for those who are still playing, unless the viewer has taken it past them. */
export function paceAt(turn: number, { beats, live, end }: Course): Pace {
  const following = live !== undefined && turn <= live;
  const limit = following ? live : end;
  const index = beats?.findIndex((beat) => beat > turn) ?? -1;
  if (beats && index >= 0 && !(following && limit - turn < NEARLY_LIVE_TURNS)) {
    const held = beats.includes(turn) ? index - beats.indexOf(turn) : 1;
    return {
      next: Math.min(limit, beats[index] ?? limit),
      stayMs: BEAT_MS * held,
      pages: pagesFrom(beats, index - 1),
    };
  }
  const first = turn - (turn % PAGE_BEATS);
  const haste = following ? limit - turn : 0;
  return {
    next: Math.min(limit, turn + 1),
    stayMs: 1000 / Math.min(FASTEST_TURNS_A_SECOND, 1000 / BEAT_MS + haste / 2),
    pages: pagesFrom(range(first, first + 2 * PAGE_BEATS), 0),
  };
}

/** What a playing race says of itself. It is "live" only while it shows the present. */
export function noteAt(turn: number, pace: Pace, live: number | undefined): string | undefined {
  if (pace.next - turn > 1) return SKIPPING;
  if (live === undefined) return undefined;
  return live - turn > LIVE_TURNS ? "catching up" : "● live";
}
