/** A race's commentary. */
import { plural, words } from "../ui/format";
import type { Racer } from "./racers";
import { leaderOf, standingsAt } from "./standings";

export interface Line {
  turn: number;
  racer: Racer;
  kind: "floor" | "boss_met" | "boss_slain" | "lead" | "victory" | "death" | "out" | "result";
  /** What follows the racer's name. */
  text: string;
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

function firstArrivals(racers: Racer[]): Line[] {
  const arrivals = racers.flatMap((racer) =>
    racer.progress
      .filter(({ floor }, i) => floor > (racer.progress[i - 1]?.floor ?? floor))
      .map((step) => ({ ...step, racer })),
  );
  return arrivals.flatMap(({ turn, floor, racer }): Line[] => {
    const others = arrivals.filter((other) => other.floor === floor && other.racer !== racer);
    if (others.some((other) => other.turn < turn)) return [];
    const alone = racers.length > 1 && others.every((other) => other.turn > turn);
    return [
      { turn, racer, kind: "floor", text: `${alone ? "is first to" : "reaches"} floor ${floor}` },
    ];
  });
}

function bosses(racer: Racer): Line[] {
  return racer.moments.flatMap(({ turn, kind, boss }) =>
    kind === "danger"
      ? []
      : [{ turn, racer, kind, text: `${kind === "boss_met" ? "meets" : "slays"} ${boss}` }],
  );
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
  return [{ turn: racer.turn, racer, ...endings[racer.ending] }];
}

function leadChanges(racers: Racer[]): Line[] {
  const turns = new Set(racers.flatMap(({ progress }) => progress.map(({ turn }) => turn)));
  const lines: Line[] = [];
  for (const turn of [...turns].sort((one, other) => one - other)) {
    const leader = leaderOf(standingsAt(racers, turn));
    const before = lines.at(-1)?.racer;
    if (!leader || leader.racer === before) continue;
    const text = `takes the lead${before ? ` from ${before.name}` : ""} with ${plural(leader.score, "point")}`;
    lines.push({ turn, racer: leader.racer, kind: "lead", text });
  }
  return lines;
}

function result(racers: Racer[]): Line[] {
  if (racers.length < 2 || racers.some((racer) => !racer.ending)) return [];
  const turn = Math.max(...racers.map((racer) => racer.turn));
  const firsts = standingsAt(racers, turn).filter(({ place }) => place === 1);
  return firsts.map(({ racer, score }) => ({
    turn,
    racer,
    kind: "result",
    text: `${firsts.length > 1 ? "ties for first" : "wins the race"} with ${plural(score, "point")}`,
  }));
}
