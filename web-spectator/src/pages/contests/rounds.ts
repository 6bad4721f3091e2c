/** A closed contest's results, read one dungeon at a time. */
import type { Schema } from "../../api/types";

export type Entrant = Schema<"EntrantResults">;
type Game = Schema<"ContestGame">;

export interface Place {
  entrant: Entrant;
  /** Equal scores share one. */
  rank: number;
  score: number;
}

export function gameOf(entrant: Entrant, number: number): Game | undefined {
  return entrant.games.find((game) => game.number === number);
}

/** Those who played a dungeon: the highest score first, and of equal scores the quickest. */
export function bestIn(entrants: Entrant[], number: number): { entrant: Entrant; game: Game }[] {
  return entrants
    .flatMap((entrant) => {
      const game = gameOf(entrant, number);
      return game ? [{ entrant, game }] : [];
    })
    .sort((one, other) => other.game.score - one.game.score || one.game.turn - other.game.turn);
}

/** The standings after the first dungeons. Ties go by name, so they hint at nothing to come. */
export function placesAfter(entrants: Entrant[], dungeons: number): Place[] {
  const scored = entrants
    .map((entrant) => ({
      entrant,
      score: entrant.games
        .filter(({ number }) => number <= dungeons)
        .reduce((sum, { score }) => sum + score, 0),
    }))
    .sort(
      (one, other) =>
        other.score - one.score ||
        one.entrant.agent.localeCompare(other.entrant.agent, "en", { numeric: true }),
    );
  return scored.map((place) => ({
    ...place,
    rank: scored.findIndex(({ score }) => score === place.score) + 1,
  }));
}
