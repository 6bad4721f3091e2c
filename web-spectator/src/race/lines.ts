/** A race's commentary. */
import { capitalised, plural, words } from "../ui/format";
import type { Racer } from "./racers";
import { leadersOf, standingsAt } from "./standings";

export interface Line {
  turn: number;
  /** Several, if they did it on the same turn. */
  racers: Racer[];
  kind: "floor" | "boss_met" | "boss_slain" | "lead" | "victory" | "death" | "out" | "result";
  /** What follows their names. */
  text: string;
  /** The same in a few words, for their boards. */
  headline?: string;
}

/** In the order of their turns. */
export function linesOf(racers: Racer[]): Line[] {
  return [
    ...firstArrivals(racers),
    ...racers.flatMap(bosses),
    ...racers.flatMap(ending),
    ...leadChanges(racers),
    ...result(racers),
  ].sort((one, other) => one.turn - other.turn);
}

function firstArrivals(all: Racer[]): Line[] {
  const arrival = ({ progress }: Racer, floor: number): number =>
    progress.find((step) => step.floor >= floor)?.turn ?? Infinity;
  const floors = new Set(all.flatMap(({ progress }) => progress.map(({ floor }) => floor)));
  return [...floors].flatMap((floor): Line[] => {
    const turn = Math.min(...all.map((racer) => arrival(racer, floor)));
    if (turn === 0) return [];
    const racers = all.filter((racer) => arrival(racer, floor) === turn);
    const text = `${racers.length > 1 ? "are" : "is"} first to floor ${floor}`;
    return [{ turn, racers, kind: "floor", text, headline: `First to floor ${floor}` }];
  });
}

function bosses(racer: Racer): Line[] {
  return racer.moments.flatMap(({ turn, kind, boss }) => {
    if (kind === "danger") return [];
    const text = `${kind === "boss_met" ? "meets" : "slays"} ${boss}`;
    return [{ turn, racers: [racer], kind, text, headline: capitalised(text) }];
  });
}

function ending(racer: Racer): Line[] {
  if (!racer.ending) return [];
  const killer = words(racer.causeOfDeath ?? "something");
  const endings = {
    victory: { kind: "victory", text: "makes it out alive" },
    death: { kind: "death", text: `is killed by ${killer}` },
    timeout: { kind: "out", text: "runs out of time" },
    disconnected: { kind: "out", text: "gives up" },
  } as const;
  return [{ turn: racer.turn, racers: [racer], ...endings[racer.ending] }];
}

function leadChanges(all: Racer[]): Line[] {
  const turns = new Set(all.flatMap(({ progress }) => progress.map(({ turn }) => turn)));
  const lines: Line[] = [];
  for (const turn of [...turns].sort((one, other) => one - other)) {
    const leaders = leadersOf(standingsAt(all, turn));
    const racers = leaders.map(({ racer }) => racer);
    const before = lines.at(-1)?.racers ?? [];
    const same = racers.length === before.length && racers.every((each) => before.includes(each));
    if (!leaders[0] || same) continue;
    const [passed, alsoPassed] = before.filter((each) => !racers.includes(each));
    const deed =
      racers.length > 1
        ? "share the lead"
        : `takes the lead${passed && !alsoPassed ? ` from ${passed.name}` : ""}`;
    lines.push({
      turn,
      racers,
      kind: "lead",
      text: `${deed} with ${plural(leaders[0].score, "point")}`,
      headline: racers.length > 1 ? "Shares the lead" : "Takes the lead",
    });
  }
  return lines;
}

function result(all: Racer[]): Line[] {
  if (all.length < 2 || all.some((racer) => !racer.ending)) return [];
  const turn = Math.max(...all.map((racer) => racer.turn));
  const firsts = standingsAt(all, turn).filter(({ place }) => place === 1);
  const text = `${firsts.length > 1 ? "tie for first" : "wins the race"} with ${plural(firsts[0]?.score ?? 0, "point")}`;
  return [{ turn, racers: firsts.map(({ racer }) => racer), kind: "result", text }];
}
