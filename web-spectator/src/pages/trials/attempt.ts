/** The one trial that this browser has open. It is kept apart from the game on /play. */
import { store, stored } from "../../ui/storage";
import { create, giveUp, type OpenGame } from "../play/player";
import { type Choice, sameChoice } from "./choice";

export type Attempt = OpenGame & Choice;

const OPEN_TRIAL = "trial";

let latest: Promise<unknown> = Promise.resolve();

/**
 * The open attempt at this trial, unless it is the one `replacing` names; or else a new one, for
 * which the open one is given up. Calls take turns, so asking twice makes one game.
 */
export function attemptAt(
  choice: Choice,
  replacing: string | undefined,
  signal: AbortSignal,
): Promise<Attempt> {
  const opened = latest.then(async () => {
    signal.throwIfAborted();
    const open = stored<Attempt>(OPEN_TRIAL);
    if (open && !open.over) {
      const usable = open.gameId !== replacing && Date.parse(open.expiresAt) > Date.now();
      if (usable && sameChoice(open, choice)) return open;
      // It may have ended already, and one that this misses will time out.
      await giveUp(open).catch(() => undefined);
      noteOver(open);
    }
    const wishes = { trial: choice.family, trialLevel: choice.level, seed: choice.seed };
    const attempt = { ...(await create(wishes)), ...choice };
    store(OPEN_TRIAL, attempt);
    return attempt;
  });
  latest = opened.catch(() => undefined);
  return opened;
}

export function noteOver(attempt: Attempt): void {
  // Another tab may have begun a new trial since.
  if (stored<Attempt>(OPEN_TRIAL)?.gameId === attempt.gameId)
    store(OPEN_TRIAL, { ...attempt, over: true });
}
