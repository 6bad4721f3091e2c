/** What the front page chooses to show. */
import type { Game } from "../../game/step";

/** A model may think for a while; a game that stays still for longer is left for one that moves. */
const PATIENCE_MS = 30_000;

/** Notes when each running game last moved. */
export class Activity {
  private seen = new Map<string, { turn: number; at: number }>();

  note(games: Game[], now: number): void {
    const entry = ({ gameId, turn, startedAt }: Game): { turn: number; at: number } => {
      const before = this.seen.get(gameId);
      if (!before) return { turn, at: turn === 0 ? -Infinity : Date.parse(startedAt) };
      return before.turn === turn ? before : { turn, at: now };
    };
    this.seen = new Map(games.map((game) => [game.gameId, entry(game)]));
  }

  isMoving(gameId: string, now: number): boolean {
    return now - (this.seen.get(gameId)?.at ?? -Infinity) < PATIENCE_MS;
  }

  /** Those that move first, and among them the deepest. */
  best(games: Game[], now: number): Game | undefined {
    const moving = (game: Game): number => Number(this.isMoving(game.gameId, now));
    return games.toSorted(
      (one, other) =>
        moving(other) - moving(one) || other.floor - one.floor || other.turn - one.turn,
    )[0];
  }
}

/** What is featured, since when, and the games that were shown to their end. */
export interface Programme {
  featured?: Game;
  since: number;
  shown: string[];
}

/** What to feature now: a game that moves, or else a replay, or else a game that stands still. */
export function choose(
  { featured, since, shown }: Programme,
  games: { running: Game[]; finished: Game[] },
  activity: Activity,
  now: number,
): Game | undefined {
  const best = activity.best(
    games.running.filter((game) => !shown.includes(game.gameId)),
    now,
  );
  const moving = best && activity.isMoving(best.gameId, now) ? best : undefined;
  const replay = bestReplay(games.finished, shown);
  // A page that has just opened cannot yet tell which games move.
  if (!featured) return moving ?? (shown.length === 0 ? (best ?? replay) : (replay ?? best));
  if (featured.status !== "in_progress") return moving ?? featured;
  const ending = !games.running.some((game) => game.gameId === featured.gameId);
  if (ending || activity.isMoving(featured.gameId, now)) return featured;
  return moving ?? (now - since > PATIENCE_MS ? replay : undefined) ?? featured;
}

/** The best finished game that has not been shown, or when all have, the one shown longest ago. */
export function bestReplay(finished: Game[], shown: string[]): Game | undefined {
  const age = (game: Game): number => shown.lastIndexOf(game.gameId);
  return finished
    .filter((game) => game.turn > 0)
    .sort((one, other) => age(one) - age(other) || interest(other) - interest(one))[0];
}

/** A passed trial scores 100 in a few turns, which must not put it before every long game. */
function interest(game: Game): number {
  return game.trial ? 0 : (game.score ?? 0);
}
