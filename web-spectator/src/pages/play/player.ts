/** The game that this browser has open, which outlives the tab, and the ways to begin one. */
import { api, isOutage } from "../../api/client";
import { isSignedIn } from "../../auth/session";
import type { Track } from "../../game/tracks";
import { store, stored } from "../../ui/storage";
import { type Pass, withPass } from "./passes";
import { failInPlayersWords, hasStatus } from "./refusals";

export interface Wishes {
  ruleset?: string;
  seed?: string;
  level?: string;
  levelIndex?: number;
}

/** What a level is one of: so many in a file, or these teaching levels. */
export type Series = number | string[];

export interface OpenGame extends Pass {
  gameId: string;
  /** The first of the games that undo, restart and carrying on have led through to this one. */
  firstId?: string;
  /** A fork keeps the track of the game that it came from. */
  track?: Track;
  /** Absent for a fork of a replay. */
  wishes?: Wishes;
  series?: Series;
  /** The contest whose dungeon it is. It stays sealed, so it cannot be carried on or reviewed. */
  contest?: string;
  practice?: boolean;
  /** Set once its ending has been shown. */
  over?: boolean;
  /** It ended at its turn limit, so it cannot be carried on. */
  capped?: boolean;
}

export const OPEN_GAME = "game";

/** The latest game on a level. Another level takes its place, and so is none of the day's games. */
const LAST_LEVEL = "last-level";
type LastLevel = Pick<OpenGame, "gameId" | "agent">;

const GAMES = "/api/agent/games";

let opening: Promise<OpenGame> | undefined;

/** A request that got no answer. Sent again with the same key, it makes no second game. */
let unanswered: { request: string; idempotencyKey: string } | undefined;

/** Whether a new game would give one up. */
export function isInAGame(): boolean {
  const game = stored<OpenGame>(OPEN_GAME);
  return game !== undefined && !game.over;
}

/** Changes the stored game, unless another has been begun since, as in another tab. */
export function amend(gameId: string, change: Partial<OpenGame>): void {
  const game = stored<OpenGame>(OPEN_GAME);
  if (game?.gameId === gameId) store(OPEN_GAME, { ...game, ...change });
}

export function startGame(wishes: Wishes, series?: Series): Promise<OpenGame> {
  const chosen = wishes.seed !== undefined || wishes.level !== undefined;
  return open(async (pass) => {
    const levelAlone = wishes.level !== undefined && wishes.seed === undefined;
    const last = levelAlone ? stored<LastLevel>(LAST_LEVEL) : undefined;
    const gameId = await replaceOr(last, pass, wishes, () => post(GAMES, wishes, pass));
    return { ...pass, gameId, wishes, series, practice: chosen || !pass.ranks };
  });
}

export function startContestGame(contest: string, track: Track): Promise<OpenGame> {
  return open(async (pass) => ({
    ...pass,
    gameId: await post(GAMES, { contest }, pass),
    track,
    contest,
  }));
}

/** Without a turn, from the last at which the game was running. */
export function forkGame(
  { gameId, track }: Pick<OpenGame, "gameId" | "track">,
  turn: number | undefined,
): Promise<OpenGame> {
  return open(async (pass) => ({
    ...pass,
    gameId: await post(`${GAMES}/${gameId}/fork`, { turn }, pass),
    track,
    practice: true,
  }));
}

/** Puts a practice game in the place of one's own, from a turn of it or else from its last. */
export function rewindGame(game: OpenGame, turn: number | undefined): Promise<OpenGame> {
  const { track, wishes, series } = game;
  return open(async (pass) => {
    const gameId = await replaceOr(game.practice ? game : undefined, pass, { turn }, async () => {
      // Under a new guest's name, only a game that has ended can be forked.
      await giveUp(game).catch(() => undefined);
      return post(`${GAMES}/${game.gameId}/fork`, { turn }, pass);
    });
    const firstId = game.firstId ?? game.gameId;
    return { ...pass, gameId, firstId, track, wishes, series, practice: true };
  });
}

/** The level after this one in its file, or among the teaching levels. */
export function nextLevel({ wishes, series }: OpenGame): Wishes | undefined {
  if (wishes?.level === undefined || series === undefined) return undefined;
  if (typeof series === "number") {
    const levelIndex = (wishes.levelIndex ?? 1) + 1;
    return levelIndex <= series ? { ...wishes, levelIndex } : undefined;
  }
  const level = series[series.indexOf(wishes.level) + 1];
  return level === undefined ? undefined : { ...wishes, level };
}

/** The game under a new key of the same person. A guest's key cannot be renewed. */
export async function renewed(game: OpenGame): Promise<OpenGame | undefined> {
  if (!isSignedIn()) return undefined;
  const pass = await withPass(async (each) => {
    await api("/api/agent/quota", { token: each.key });
    return each;
  });
  if (pass.agent !== game.agent || pass.key === game.key) return undefined;
  amend(game.gameId, pass);
  return { ...game, ...pass };
}

export async function giveUp({ gameId, key }: OpenGame): Promise<void> {
  await api(`${GAMES}/${gameId}/abandon`, { method: "POST", token: key });
}

/** Begins a game as whoever plays in this browser, beside the one that is open. */
export function create(body: object): Promise<OpenGame> {
  return withPass(async (pass) => ({ ...pass, gameId: await post(GAMES, body, pass) })).catch(
    failInPlayersWords,
  );
}

/** While one game is being begun, a second click gets that same game. */
function open(begin: (pass: Pass) => Promise<OpenGame>): Promise<OpenGame> {
  return (opening ??= replaceOpenGame(begin)
    .catch(failInPlayersWords)
    .finally(() => (opening = undefined)));
}

/** A browser has one game at a time, so the one before is given up once the new one has begun. */
async function replaceOpenGame(begin: (pass: Pass) => Promise<OpenGame>): Promise<OpenGame> {
  const before = stored<OpenGame>(OPEN_GAME);
  const running = before && !before.over ? before : undefined;
  // It may have ended already, and one that this misses will time out.
  const endIt = async () => running && giveUp(running).catch(() => undefined);
  const game = await withPass(begin).catch(async (error: unknown) => {
    if (!running || !hasStatus(error, 429) || error.body.quota !== "concurrent") throw error;
    await endIt();
    return withPass(begin);
  });
  store(OPEN_GAME, game);
  if (game.wishes?.level !== undefined)
    store(LAST_LEVEL, { gameId: game.gameId, agent: game.agent });
  // A rewind has ended the game that it came from.
  if (!game.firstId) void endIt();
  return game;
}

/** A replacement spends none of the day's games, but only the game's own player can ask for one. */
async function replaceOr(
  parent: LastLevel | undefined,
  pass: Pass,
  body: object,
  otherwise: () => Promise<string>,
): Promise<string> {
  if (parent?.agent !== pass.agent) return otherwise();
  return post(`${GAMES}/${parent.gameId}/replace`, body, pass).catch((error: unknown) => {
    if (hasStatus(error, 404)) return otherwise();
    throw error;
  });
}

async function post(path: string, body: object, { key }: Pass): Promise<string> {
  const request = JSON.stringify([path, body, key]);
  if (unanswered?.request !== request)
    unanswered = { request, idempotencyKey: crypto.getRandomValues(new Uint32Array(4)).join("-") };
  const { idempotencyKey } = unanswered;
  try {
    const { gameId } = await api<{ gameId: string }>(path, { body, token: key, idempotencyKey });
    unanswered = undefined;
    return gameId;
  } catch (error) {
    if (!isOutage(error)) unanswered = undefined;
    throw error;
  }
}
