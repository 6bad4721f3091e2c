import { useEffect, useRef, useState } from "preact/hooks";
import { watchGames } from "../../game/stream";
import type { Live } from "../../game/useLiveBuffer";
import { type View, viewOf } from "../../game/view";

const SMALL_BOARD_MS = 500;

/**
 * The page's one connection: every turn of the featured game goes to its buffer, and the others
 * arrive as whole frames twice a second. A hidden tab lets go of it.
 */
export function useBoards(
  ids: string[],
  featured: string | undefined,
  live: Live,
): Record<string, View | undefined> {
  const [views, setViews] = useState<Record<string, View>>({});
  const [hidden, setHidden] = useState(document.hidden);
  const arrived = useRef<Record<string, View>>({});
  const key = ids.toSorted().join(",");

  useEffect(() => {
    const note = (): void => setHidden(document.hidden);
    document.addEventListener("visibilitychange", note);
    return () => document.removeEventListener("visibilitychange", note);
  }, []);

  useEffect(() => {
    if (hidden) return;
    const small = key.split(",").filter(Boolean);
    const games = new Map<string, number | undefined>(small.map((id) => [id, undefined]));
    if (featured && !live.buffer.ended) games.set(featured, live.buffer.head);
    arrived.current = Object.fromEntries(
      Object.entries(arrived.current).filter(([id]) => small.includes(id)),
    );
    const abort = new AbortController();
    // If the stream is refused the boards stay dark, and their links still work.
    watchGames({
      games,
      everyMs: SMALL_BOARD_MS,
      smooth: featured,
      signal: abort.signal,
      onConnection: (connected) => connected && live.reconnected(),
      onEvent(event) {
        if (event.data.gameId === featured) live.push(event);
        else if (event.type === "frame")
          setViews(
            (arrived.current = {
              ...arrived.current,
              [event.data.gameId]: viewOf(event.data.frame),
            }),
          );
      },
    }).catch(console.error);
    return () => abort.abort();
  }, [key, featured, live, hidden]);
  return views;
}
