/** Who is ahead: the highest score, and of equal scores whoever reached it first. */
import type { Racer } from "./racers";

export interface Standing {
  racer: Racer;
  /** From 1. Racers that are level share one. */
  place: number;
  score: number;
  /** The deepest so far. */
  floor: number;
  /** Whether its game has ended by this turn. */
  out: boolean;
}

/** In the order of the seats. */
export function standingsAt(racers: Racer[], turn: number): Standing[] {
  const all = racers.map((racer) => {
    const { score = 0, floor = 1 } = racer.progress.findLast((step) => step.turn <= turn) ?? {};
    const since = racer.progress.find((step) => step.score === score)?.turn ?? 0;
    return { racer, score, floor, since };
  });
  return all.map(({ since, ...own }) => ({
    ...own,
    place:
      1 +
      all.filter(
        (other) => other.score > own.score || (other.score === own.score && other.since < since),
      ).length,
    out: own.racer.ending !== undefined && turn >= own.racer.turn,
  }));
}

/** Nobody leads while all are level. */
export function leadersOf(standings: Standing[]): Standing[] {
  const firsts = standings.filter(({ place }) => place === 1);
  return firsts.length < standings.length ? firsts : [];
}

export function ordinal(place: number): string {
  return `${place}${["st", "nd", "rd"][place - 1] ?? "th"}`;
}
