import { api } from "../api/client";
import type { Schema } from "../api/types";
import { type Call, callsUpTo, mergedCalls } from "./calls";
import { type Entry, entryOf, JOURNAL_TURNS, type Showing, type Step, stepsOf } from "./step";

const STRETCH = 50;
const KEPT_STRETCHES = 24;

/** The log up to a turn, for one who joins late. It is a courtesy, so a failure gives none. */
export async function entriesBefore(gameId: string, turn: number): Promise<Entry[]> {
  if (turn === 0) return [];
  const query = { from: Math.max(0, turn - STRETCH), count: STRETCH };
  return api<Schema<"FramePage">>(`/api/games/${gameId}/frames`, { query }).then(
    (page) => stepsOf(page).map(entryOf),
    () => [],
  );
}

/** A finished game's turns and calls, fetched a stretch at a time. */
export class Reel {
  private readonly ready = new Map<number, { steps: Step[]; calls: Call[] }>();
  private readonly coming = new Map<number, Promise<void>>();

  constructor(
    private readonly gameId: string,
    private readonly lastTurn: number,
    private readonly hasCalls: boolean,
    private readonly reveal: boolean,
  ) {}

  /** A turn, if its stretch is here, with as many of the turns before it as are. */
  at(turn: number): Showing | undefined {
    const step = this.step(turn);
    if (!step) return undefined;
    const journal = [];
    for (
      let at = turn, past: Step | undefined = step;
      past && journal.length < JOURNAL_TURNS;
      past = this.step(--at)
    ) {
      journal.push(entryOf(past));
    }
    return { step, journal: journal.reverse() };
  }

  /** The calls up to the end of a turn's stretch, as far back as they are here. */
  callsAt(turn: number): Call[] {
    const index = Math.floor(turn / STRETCH);
    const [before = [], own = []] = [index - 1, index].map((at) => this.ready.get(at)?.calls);
    return mergedCalls(before, own);
  }

  /** Fetches a turn's stretch, unless it is here or there is no such turn. */
  async load(turn: number): Promise<void> {
    const index = Math.floor(turn / STRETCH);
    if (turn < 0 || turn > this.lastTurn || this.ready.has(index)) return;
    const coming =
      this.coming.get(index) ?? this.fetch(index).finally(() => this.coming.delete(index));
    this.coming.set(index, coming);
    return coming;
  }

  /** The stretches on either side, for the log and for playing on. */
  async loadAround(turn: number): Promise<void> {
    await Promise.all([
      this.load(Math.min(turn + STRETCH, this.lastTurn)),
      this.load(turn - STRETCH),
    ]);
  }

  private step(turn: number): Step | undefined {
    return this.ready.get(Math.floor(turn / STRETCH))?.steps[turn % STRETCH];
  }

  private async fetch(index: number): Promise<void> {
    const from = index * STRETCH;
    const query = { from, count: STRETCH - 1, reveal: this.reveal };
    const [page, calls] = await Promise.all([
      api<Schema<"FramePage">>(`/api/games/${this.gameId}/frames`, { query }),
      this.hasCalls ? callsUpTo(this.gameId, from + query.count, from) : [],
    ]);
    this.ready.set(index, { steps: stepsOf(page), calls });
    const nearestFirst = [...this.ready.keys()].sort(
      (one, other) => Math.abs(one - index) - Math.abs(other - index),
    );
    nearestFirst.slice(KEPT_STRETCHES).forEach((far) => this.ready.delete(far));
  }
}
