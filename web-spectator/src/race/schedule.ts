/** Which turns of a race are shown: highlights turn by turn, and what lies between in strides. */
import type { Line } from "./lines";
import type { Racer } from "./racers";

/** How long one picture stays, at normal speed. */
export const BEAT_MS = 140;
export const SKIPPING = "▸▸ skipping ahead";

/** The weightiest first: the turns that lead up to each kind, and the beats that it then stays. */
const HIGHLIGHTS = [
  { kind: "victory", lead: 6, hold: 5 },
  { kind: "death", lead: 10, hold: 5 },
  { kind: "boss_slain", lead: 10, hold: 3 },
  { kind: "lead", lead: 4, hold: 3 },
  { kind: "floor", lead: 4, hold: 2 },
  { kind: "boss_met", lead: 4, hold: 2 },
  { kind: "danger", lead: 6, hold: 0 },
] as const;

const HIGHLIGHTS_SHARE = 0.6;
const OPENING_TURNS = 8;
const MOST_BEATS_A_GAP = 28;
/** Less than this is not worth skipping. */
const SHORT_GAP = 12;

/**
 * The turn of each beat, from 0 to the race's last turn, in at most `budget` beats. A turn that
 * stays for longer is repeated.
 */
export function scheduleOf(racers: Racer[], lines: Line[], budget: number): number[] {
  const end = Math.max(0, ...racers.map((racer) => racer.turn));
  const dangers = racers.flatMap(({ moments }) => moments.filter(({ kind }) => kind === "danger"));
  const beatsAt = new Map([0, end].map((turn) => [turn, 1]));
  let spent = beatsAt.size;

  function feature(turn: number, lead: number, hold: number): void {
    const run = range(Math.max(0, turn - lead), turn + 1).filter((each) => !beatsAt.has(each));
    const longer = Math.max(0, 1 + hold - (beatsAt.get(turn) ?? 1));
    if (spent + run.length + longer > budget * HIGHLIGHTS_SHARE) return;
    spent += run.length + longer;
    run.forEach((each) => beatsAt.set(each, 1));
    beatsAt.set(turn, (beatsAt.get(turn) ?? 1) + longer);
  }
  feature(Math.min(end, OPENING_TURNS), OPENING_TURNS, 0);
  for (const { kind, lead, hold } of HIGHLIGHTS) {
    // The later of two alike matters more to the result.
    for (const moment of [...lines, ...dangers].reverse())
      if (moment.kind === kind) feature(moment.turn, lead, hold);
  }

  const featured = [...beatsAt.keys()].sort((one, other) => one - other);
  const gaps = featured.map((turn, i) => (featured[i + 1] ?? turn + 1) - turn - 1);
  const wishes = gaps.map((gap) =>
    gap <= SHORT_GAP ? gap : Math.min(MOST_BEATS_A_GAP, Math.ceil(Math.sqrt(SHORT_GAP * gap))),
  );
  const granted = Math.min(1, (budget - spent) / Math.max(1, sum(wishes)));
  return featured.flatMap((turn, i) => {
    const [gap = 0, beats] = [gaps[i], Math.floor((wishes[i] ?? 0) * granted)];
    return [
      ...Array<number>(beatsAt.get(turn) ?? 1).fill(turn),
      ...range(1, beats + 1).map((beat) => turn + Math.round((beat * (gap + 1)) / (beats + 1))),
    ];
  });
}

export function range(first: number, beyond: number): number[] {
  return Array.from({ length: beyond - first }, (_, i) => first + i);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
