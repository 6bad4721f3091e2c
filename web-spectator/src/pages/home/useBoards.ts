import { useEffect, useRef, useState } from "preact/hooks";
import { watchGames } from "../../game/stream";
import type { Live } from "../../game/useLiveBuffer";
import { type View, viewOf } from "../../game/view";

const SMALL_BOARD_MS = 500;

interface Boards {
  views: Record<string, View | undefined>;
  /** The games that have ended. */
  over: ReadonlySet<string>;
  connected: boolean;
}

/**
 * The page's one connection: every turn of the featured game goes to its buffer, and the others
 * arrive as whole frames twice a second. A hidden tab lets go of it.
 */
export function useBoards(ids: string[], featured: string | undefined, live: Live): Boards {
  const [views, setViews] = useState<Record<string, View>>({});
  const [hidden, setHidden] = useState(document.hidden);
  const arrived = useRef<Record<string, View>>({});
  const [over, setOver] = useState<ReadonlySet<string>>(new Set());
  const [connected, setConnected] = useState(true);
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
    if (featured && live.buffer.over) games.delete(featured);
    else if (featured) games.set(featured, live.buffer.head);
    setOver((before) => new Set(small.filter((id) => before.has(id))));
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
      onConnection(open) {
        setConnected(open);
        if (open) live.reconnected();
      },
      onEvent(event) {
        if (event.type === "end") setOver((before) => new Set(before).add(event.data.gameId));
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
  return { views, over, connected };
}
