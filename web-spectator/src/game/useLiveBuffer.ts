import { useEffect, useMemo, useReducer, useRef } from "preact/hooks";
import { callsUpTo } from "./calls";
import { LiveBuffer } from "./LiveBuffer";
import type { StreamEvent } from "./stream";

const COUNTER_REFRESH_MS = 250;

export interface Live {
  buffer: LiveBuffer;
  push: (event: StreamEvent) => void;
  /** A stream resumes with the turns that it missed but not the calls, so this fetches those. */
  reconnected: () => void;
  /** Does something to the buffer, and shows the result. */
  update: (change: (buffer: LiveBuffer) => void) => void;
}

/** A game's buffer, played out for as long as it is not paused. */
export function useLiveBuffer(gameId: string | undefined, limit: number, paused = false): Live {
  const [, redraw] = useReducer<number, undefined>((draws) => draws + 1, 0);
  const wake = useRef<() => void>(() => undefined);
  const live = useMemo((): Live & { gameId?: string } => {
    const buffer = new LiveBuffer(limit);
    function fetchCalls(toTurn?: number): void {
      if (!gameId) return;
      // Without them the turns are still listed, as runs of actions.
      callsUpTo(gameId, toTurn).then(
        (calls) => {
          buffer.addCalls(calls);
          redraw(undefined);
        },
        () => undefined,
      );
    }
    return {
      gameId,
      buffer,
      push(event) {
        if (event.type === "frame") fetchCalls(event.data.turn);
        buffer.push(event);
        wake.current();
      },
      reconnected() {
        if (buffer.head !== undefined) fetchCalls();
      },
      update(change) {
        change(buffer);
        redraw(undefined);
      },
    };
  }, [gameId, limit]);

  useEffect(() => {
    let timer: number | undefined;
    function tick(): void {
      const busy = live.buffer.waiting;
      if (!paused) live.buffer.advance();
      redraw(undefined);
      timer = busy
        ? window.setTimeout(tick, paused ? COUNTER_REFRESH_MS : live.buffer.pauseMs)
        : undefined;
    }
    wake.current = () => {
      if (timer === undefined) tick();
    };
    tick();
    return () => {
      clearTimeout(timer);
      wake.current = () => undefined;
    };
  }, [live, paused]);
  return live;
}
