/** Follows games over one connection, and resumes it with no turn missing or doubled. */
import { ApiError, request } from "../api/client";
import type { Schema } from "../api/types";

export type StreamEvent =
  | { type: "frame"; data: Schema<"FrameEvent"> }
  | { type: "turn"; data: Schema<"TurnEvent"> }
  | { type: "call"; data: Schema<"CallEvent"> }
  | { type: "end"; data: Schema<"EndEvent"> }
  | { type: "missing"; data: { gameId: string } };

export interface Watch {
  /** Each game, and the last turn already held of it, if any. */
  games: Map<string, number | undefined>;
  /** Whole frames at most this often, for every game but `smooth`. */
  everyMs?: number;
  smooth?: string;
  onEvent: (event: StreamEvent) => void;
  onConnection?: (connected: boolean) => void;
  signal: AbortSignal;
}

const FIRST_PAUSE_MS = 400;
const LONGEST_PAUSE_MS = 8000;
/** The server sends a comment every ten seconds, so a longer silence is a dead connection. */
const SILENCE_MS = 30_000;

/** Returns when every game has ended or is unknown, or the signal aborts. */
export async function watchGames(watch: Watch): Promise<void> {
  const games = new Map(watch.games);
  let pause = FIRST_PAUSE_MS;
  while (games.size > 0 && !watch.signal.aborted) {
    try {
      for await (const event of connect(games, watch)) {
        pause = FIRST_PAUSE_MS;
        if (event.type === "frame" || event.type === "turn")
          games.set(event.data.gameId, event.data.turn);
        else if (event.type !== "call") games.delete(event.data.gameId);
        if (!watch.signal.aborted) watch.onEvent(event);
      }
    } catch (error) {
      // Anything but a refusal is a broken connection, which the next round mends.
      if (error instanceof ApiError && (error.status === 400 || error.status === 404)) throw error;
    }
    if (games.size === 0 || watch.signal.aborted) return;
    watch.onConnection?.(false);
    // The jitter keeps a restarted server's viewers from all returning at once.
    await new Promise((resolve) => setTimeout(resolve, pause * (0.5 + Math.random())));
    pause = Math.min(LONGEST_PAUSE_MS, pause * 1.6);
  }
}

async function* connect(games: Watch["games"], watch: Watch): AsyncGenerator<StreamEvent> {
  const silence = new AbortController();
  const listen = (): ReturnType<typeof setTimeout> => setTimeout(() => silence.abort(), SILENCE_MS);
  let watchdog = listen();
  try {
    const list = Array.from(games, ([id, turn]) => (turn === undefined ? id : `${id}:${turn}`));
    const response = await request("/api/games/stream", {
      query: { games: list.join(","), everyMs: watch.everyMs, smooth: watch.smooth, calls: true },
      signal: AbortSignal.any([watch.signal, silence.signal]),
    });
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    watch.onConnection?.(true);
    let unread = "";
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      clearTimeout(watchdog);
      watchdog = listen();
      const blocks = (unread + chunk.value).split("\n\n");
      unread = blocks.pop() ?? "";
      for (const block of blocks) yield* parse(block);
    }
  } finally {
    clearTimeout(watchdog);
    silence.abort();
  }
}

/** Lines end at a line feed alone: JSON may hold U+2028, where a regular expression would end one. */
function parse(block: string): StreamEvent[] {
  const lines = block.split("\n");
  const field = (name: string): string | undefined =>
    lines.find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2);
  const [type, data] = [field("event"), field("data")];
  const known = ["frame", "turn", "call", "end", "missing"].includes(type ?? "");
  return known && data ? [{ type, data: JSON.parse(data) as unknown } as StreamEvent] : [];
}
