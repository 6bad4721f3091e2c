/** Keeps each small board in its place, so that a tap opens the game that was under the finger. */
import type { Game } from "../../game/step";

export const MOST_SLOTS = 12;

/** Long enough to see that a game has gone, before another takes its place. */
export const LINGER_MS = 4000;

export interface Slot {
  game: Game;
  /** When its game stopped being wanted. */
  leftAt?: number;
}

/** No game moves. A new one takes the place of one that left a while ago, or else goes last. */
export function refill(before: Slot[], wanted: Game[], now: number): Slot[] {
  const newcomers = new Map(wanted.map((game) => [game.gameId, game]));
  const kept = before.map((slot): Slot => {
    const game = newcomers.get(slot.game.gameId);
    newcomers.delete(slot.game.gameId);
    return game ? { game } : { game: slot.game, leftAt: slot.leftAt ?? now };
  });
  const waiting = Array.from(newcomers.values(), (game) => ({ game }));
  const isFree = ({ leftAt }: Slot): boolean => leftAt !== undefined && now - leftAt >= LINGER_MS;
  const slots = kept.map((slot) => (isFree(slot) ? (waiting.shift() ?? slot) : slot));
  slots.push(...waiting.slice(0, MOST_SLOTS - slots.length));
  return slots.slice(0, slots.findLastIndex((slot) => !isFree(slot)) + 1);
}
