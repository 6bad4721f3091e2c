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

/** An account keeps only its newest few keys, so one for each trial would end an open game's. */
let accountPass: Pass | undefined;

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
  const game = { ...(await create(path, body)), track };
  store(OPEN_GAME, game);
  // It may have ended already, and one that this misses will time out.
  if (before && !before.over) giveUp(before).catch(() => undefined);
}

/** Begins a game as whoever plays in this browser. */
export async function create(path: string, body: object): Promise<OpenGame> {
  const attempt = async (pass: Pass): Promise<OpenGame> => {
    const { gameId } = await api<{ gameId: string }>(path, { body, token: pass.key });
    return { ...pass, gameId };
  };
  return attempt(await currentPass()).catch(async (error: unknown) => {
    if (!(error instanceof ApiError) || error.status !== 401) throw error;
    accountPass = undefined;
    store("guest", undefined);
    return attempt(await currentPass());
  });
}

/** Someone whose sign-in has expired, or who is still on the waitlist, plays as a guest. */
async function currentPass(): Promise<Pass> {
  if (!isSignedIn()) return guestPass();
  if (lasts(accountPass)) return accountPass;
  try {
    accountPass = await signedInApi<Pass>("/api/account/play", { method: "POST" });
    return accountPass;
  } catch (error) {
    if (error instanceof ApiError && (error.status === 401 || error.status === 403))
      return guestPass();
    throw error;
  }
}

function lasts(pass: Pass | undefined): pass is Pass {
  return pass !== undefined && Date.parse(pass.expiresAt) - Date.now() > SHORTEST_PASS_MS;
}

async function guestPass(): Promise<Pass> {
  const kept = stored<Pass>("guest");
  if (lasts(kept)) return kept;
  const guest = await api<Pass>("/api/guests", { method: "POST" });
  store("guest", guest);
  return guest;
}
