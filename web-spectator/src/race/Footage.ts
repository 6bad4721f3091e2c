import { api } from "../api/client";
import type { Schema } from "../api/types";
import type { StreamEvent } from "../game/stream";
import { changed, type View, viewOf } from "../game/view";
import type { Racer } from "./racers";

/** A racer's picture at one turn, and the last thing that it said by then. */
export interface Shot {
  view: View;
  reasoning?: string;
}

type Shots = Map<number, Shot>;

/** Of each racer: so many that were fetched, and as many that were streamed. */
export const KEPT_SHOTS = 160;

/** The racers' pictures. It keeps the newest of them, so a race's length does not add to its memory. */
export class Footage {
  private readonly fetched = new Map<string, Shots>();
  private readonly streamed = new Map<string, Shots>();
  private readonly heads = new Map<string, Shot>();

  /** A running game's stream is ahead of what the race last said of it. */
  lastTurn(racer: Racer): number {
    return Math.max(racer.turn, this.heads.get(racer.key)?.view.turn ?? 0);
  }

  /** A racer that has not come so far stays at its last turn. */
  at(racer: Racer, turn: number): Shot | undefined {
    const own = Math.min(turn, this.lastTurn(racer));
    return this.fetched.get(racer.key)?.get(own) ?? this.streamed.get(racer.key)?.get(own);
  }

  lacks(racer: Racer, turns: number[]): boolean {
    return turns.some((turn) => !this.at(racer, turn));
  }

  async load(racers: Racer[], turns: number[], signal: AbortSignal): Promise<void> {
    const lacking = racers.filter((racer) => this.lacks(racer, turns));
    await Promise.all(lacking.map((racer) => this.fetch(racer, turns, signal)));
  }

  push({ type, data }: StreamEvent): void {
    const before = this.heads.get(data.gameId);
    const view =
      type === "frame"
        ? viewOf(data.frame)
        : type === "turn" && before && changed(before.view, data.change);
    if (!view) return;
    const shot = { view, reasoning: ("reasoning" in data && data.reasoning) || before?.reasoning };
    this.heads.set(data.gameId, shot);
    keep(this.streamed, data.gameId, shot);
  }

  private async fetch(racer: Racer, turns: number[], signal: AbortSignal): Promise<void> {
    const own = new Set(turns.map((turn) => Math.min(turn, this.lastTurn(racer))));
    const page = await api<Schema<"SamplePage">>(`/api/games/${racer.gameId}/samples`, {
      query: { turns: [...own].join(","), par: racer.par || undefined },
      signal,
    });
    let view = viewOf(page.frame);
    for (const { change, reasoning } of page.samples) {
      view = changed(view, change);
      keep(this.fetched, racer.key, { view, reasoning });
    }
  }
}

function keep(all: Map<string, Shots>, key: string, shot: Shot): void {
  const shots = all.get(key) ?? new Map<number, Shot>();
  all.set(key, shots);
  // A map keeps the order of insertion, so its first key is the oldest.
  shots.delete(shot.view.turn);
  shots.set(shot.view.turn, shot);
  const [oldest = 0] = shots.keys();
  if (shots.size > KEPT_SHOTS) shots.delete(oldest);
}
