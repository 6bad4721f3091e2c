/** Who plays in this browser, and which game they have open. Both outlive the tab. */
import { api, ApiError } from "../../api/client";
import { isSignedIn, signedInApi } from "../../auth/session";
import type { Track } from "../../game/tracks";
import { store, stored } from "../../ui/storage";

export interface Pass {
  key: string;
  agent: string;
  expiresAt: string;
}

export interface OpenGame extends Pass {
  gameId: string;
  /** A fork keeps the track of the game that it came from. */
  track?: Track;
  /** Set once its ending has been shown. */
  over?: boolean;
}

export interface Wishes {
  ruleset?: string;
  seed?: string;
  level?: string;
  levelIndex?: number;
}

export const OPEN_GAME = "game";

/** A pass with less than this left would end in the middle of a game. */
const SHORTEST_PASS_MS = 2 * 3600_000;

/** Whether a new game would give one up. */
export function isInAGame(): boolean {
  const game = stored<OpenGame>(OPEN_GAME);
  return game !== undefined && !game.over;
}

export function startGame(wishes: Wishes): Promise<void> {
  return open("/api/agent/games", wishes);
}

/** Without a turn, from the last at which the game was running. */
export function forkGame(
  { gameId, track }: Pick<OpenGame, "gameId" | "track">,
  turn: number | undefined,
): Promise<void> {
  return open(`/api/agent/games/${gameId}/fork`, { turn }, track);
}

export async function giveUp({ gameId, key }: OpenGame): Promise<void> {
  await api(`/api/agent/games/${gameId}/abandon`, { method: "POST", token: key });
}

/** A browser has one game at a time, so the one before is given up once the new one has begun. */
async function open(path: string, body: object, track?: Track): Promise<void> {
  const before = stored<OpenGame>(OPEN_GAME);
  const create = async (pass: Pass): Promise<OpenGame> => {
    const { gameId } = await api<{ gameId: string }>(path, { body, token: pass.key });
    return { ...pass, gameId, track };
  };
  const game = await create(await currentPass()).catch(async (error: unknown) => {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    store("guest", undefined);
    return create(await currentPass());
  });
  store(OPEN_GAME, game);
  // It may have ended already, and one that this misses will time out.
  if (before && !before.over) giveUp(before).catch(() => undefined);
}

/** Someone whose sign-in has expired, or who is still on the waitlist, plays as a guest. */
async function currentPass(): Promise<Pass> {
  if (!isSignedIn()) return guestPass();
  return signedInApi<Pass>("/api/account/play", { method: "POST" }).catch((error: unknown) => {
    if (error instanceof ApiError && (error.status === 401 || error.status === 403))
      return guestPass();
    throw error;
  });
}

async function guestPass(): Promise<Pass> {
  const kept = stored<Pass>("guest");
  if (kept && Date.parse(kept.expiresAt) - Date.now() > SHORTEST_PASS_MS) return kept;
  const guest = await api<Pass>("/api/guests", { method: "POST" });
  store("guest", guest);
  return guest;
}
