/** What a final shows, in what order, and what it says. */
import { plural } from "../../../ui/format";
import { bestIn, type Entrant, gameOf, type Place, placesAfter } from "../rounds";
import { type Rung, SECRET } from "./Ladder";

export type Scene =
  | { kind: "opening" | "podium" | "standings" }
  | { kind: "race"; number: number }
  | { kind: "reveal"; number: number; brief: boolean; last: boolean };

/** A reveal shows the old standings, then adds the dungeon's points, then moves the rows. */
export type Beat = "before" | "scored" | "moved";

export interface Racer {
  id: string;
  gameId: string;
  name: string;
}

const PODIUM_STEPS = 3;
const MOST_RACES = 6;
const RACERS = 4;

/** Of many dungeons only a few are raced, evenly spread and ending with the last that was played. */
export function scriptOf(entrants: Entrant[], dungeons: number): Scene[] {
  const played = Array.from({ length: dungeons }, (_, index) => index + 1).filter(
    (number) => bestIn(entrants, number).length > 0,
  );
  if (played.length === 0) return [{ kind: "opening" }];
  const races = Math.min(played.length, MOST_RACES);
  const raced = Array.from(
    { length: races },
    (_, race) => played[Math.ceil(((race + 1) * played.length) / races) - 1],
  );
  const rounds = played.flatMap((number): Scene[] => {
    const brief = !raced.includes(number);
    const reveal: Scene = { kind: "reveal", number, brief, last: number === played.at(-1) };
    return brief ? [reveal] : [{ kind: "race", number }, reveal];
  });
  const podium: Scene[] = onPodium(entrants, dungeons).length > 0 ? [{ kind: "podium" }] : [];
  return [{ kind: "opening" }, ...rounds, ...podium, { kind: "standings" }];
}

/** The dungeon's best and the leader so far, seated as they stood before it, which spoils nothing. */
export function racersOf(entrants: Entrant[], number: number): Racer[] {
  const before = placesAfter(entrants, number - 1).map(({ entrant }) => entrant);
  const best = bestIn(entrants, number);
  const leader = number > 1 ? best.filter(({ entrant }) => entrant === before[0]) : [];
  return [...new Set([...leader, ...best])]
    .slice(0, RACERS)
    .sort((one, other) => before.indexOf(one.entrant) - before.indexOf(other.entrant))
    .map(({ entrant, game }) => ({
      id: entrant.entrantId,
      gameId: game.gameId,
      name: entrant.agent,
    }));
}

export function rungsOf(entrants: Entrant[], number: number, beat: Beat): Rung[] {
  const before = placesAfter(entrants, number - 1);
  const rankBefore = new Map(before.map(({ entrant, rank }) => [entrant, rank]));
  return (beat === "moved" ? placesAfter(entrants, number) : before).map(
    ({ entrant, rank, score }) => {
      const gain = gameOf(entrant, number)?.score ?? 0;
      return {
        id: entrant.entrantId,
        name: entrant.agent,
        rank,
        score: beat === "scored" ? score + gain : score,
        gain: beat === "before" ? undefined : gain,
        climb:
          beat === "moved" && number > 1 ? (rankBefore.get(entrant) ?? rank) - rank : undefined,
      };
    },
  );
}

/** The last reveal tells who is on the podium, but keeps their points and their order for it. */
export function lastRungsOf(entrants: Entrant[], number: number, beat: Beat): Rung[] {
  const rungs = rungsOf(entrants, number, beat);
  const podium = new Set(onPodium(entrants, number).map(({ entrant }) => entrant.entrantId));
  if (beat === "before" || podium.size < 2) return rungs;
  const veiled = rungsOf(entrants, number, "before")
    .filter(({ id }) => podium.has(id))
    .map((rung): Rung => ({ ...rung, rank: beat === "moved" ? SECRET : rung.rank, gain: SECRET }));
  return beat === "moved"
    ? [...veiled, ...rungs.filter(({ id }) => !podium.has(id))]
    : rungs.map((rung) => veiled.find(({ id }) => id === rung.id) ?? rung);
}

export function lastNewsOf(entrants: Entrant[], number: number): string {
  const left = onPodium(entrants, number).length;
  return left > 1 ? `${left} reach the podium. Who has won?` : newsOf(entrants, number);
}

export function onPodium(entrants: Entrant[], number: number): Place[] {
  return placesAfter(entrants, number).filter(
    ({ rank, score }) => rank <= PODIUM_STEPS && score > 0,
  );
}

/** What the dungeon did to the top of the standings. */
export function newsOf(entrants: Entrant[], number: number): string {
  const places = placesAfter(entrants, number);
  const leaders = places.filter(({ rank }) => rank === 1);
  const [first, second] = places;
  if (!first || first.score === 0) return "Nobody has scored yet";
  if (leaders.length > 2) return `${leaders.length} share the lead`;
  if (leaders.length === 2) return `Level: ${first.entrant.agent} and ${second?.entrant.agent}`;
  const [earlier, runnerUp] = placesAfter(entrants, number - 1);
  const kept = number > 1 && earlier?.entrant === first.entrant && runnerUp?.rank !== 1;
  const margin = second ? `, by ${first.score - second.score}` : "";
  return `${kept ? "Still ahead" : number > 1 ? "New leader" : "In the lead"}: ${first.entrant.agent}${margin}`;
}

/** Who did best in the dungeon, once its points are out. */
export function bestText(entrants: Entrant[], number: number, beat: Beat): string | undefined {
  const [best] = bestIn(entrants, number);
  if (beat === "before" || !best || best.game.score === 0) return undefined;
  const { score, turn } = best.game;
  return `Best game: ${best.entrant.agent}, ${plural(score, "point")} in ${plural(turn, "turn")}`;
}
