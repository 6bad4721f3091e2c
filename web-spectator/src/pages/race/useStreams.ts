import { useEffect, useReducer, useRef, useState } from "preact/hooks";
import { watchGames } from "../../game/stream";
import type { Footage } from "../../race/Footage";
import type { Racer } from "../../race/racers";

const REDRAW_MS = 80;

/**
 * Feeds the footage with the turns of the games that still run, over one connection. Returns false
 * while that is broken.
 */
export function useStreams(footage: Footage, running: Racer[], onEnding: () => void): boolean {
  const [connected, setConnected] = useState(true);
  const [, redraw] = useReducer<number, undefined>((draws) => draws + 1, 0);
  const ids = running.map(({ gameId }) => gameId).join(",");
  const latest = useRef(onEnding);
  latest.current = onEnding;
  useEffect(() => {
    if (!ids) return;
    const abort = new AbortController();
    let timer: number | undefined;
    // If the stream is refused, the race still moves on with each refresh.
    watchGames({
      games: new Map(ids.split(",").map((id) => [id, undefined])),
      signal: abort.signal,
      onConnection: setConnected,
      onEvent(event) {
        footage.push(event);
        if (event.type === "end") latest.current();
        timer ??= window.setTimeout(() => {
          timer = undefined;
          redraw(undefined);
        }, REDRAW_MS);
      },
    }).catch(console.error);
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, [footage, ids]);
  return connected || !ids;
}
