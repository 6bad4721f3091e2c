import { useEffect, useReducer, useRef, useState } from "preact/hooks";
import type { Footage, Shot } from "./Footage";
import type { Racer } from "./racers";

/** Every racer's shot at one turn of the race, by the racer's key. */
export interface Scene {
  turn: number;
  shots: Map<string, Shot>;
  /** The shots of the scene that was shown before it. */
  before: Map<string, Shot>;
}

/** The turns of one request for each racer. */
export const PAGE_BEATS = 40;

/** Between two requests, so that a drag across the scrubber stays within a visitor's budget. */
const REST_MS = 150;
const REST_AFTER_FAILURE_MS = 3000;

/** The page of beats that holds an index, and the next. All viewers of a race ask for the same. */
export function pagesFrom(beats: number[], index: number): number[][] {
  const first = index - (index % PAGE_BEATS);
  return [first, first + PAGE_BEATS].map((start) => beats.slice(start, start + PAGE_BEATS));
}

/**
 * The scene of a turn, or while that is on its way the one shown last. It fetches one page at a
 * time: the turn's own, and then the others of `pages`.
 */
export function useScene(
  footage: Footage,
  racers: Racer[],
  turn: number,
  pages: number[][],
): { scene: Scene | undefined; here: boolean; error: unknown } {
  const [error, setError] = useState<unknown>();
  const [, redraw] = useReducer<number, undefined>((draws) => draws + 1, 0);
  const scene = useRef<Scene>(undefined);
  const busy = useRef(false);
  const [abort] = useState(() => new AbortController());
  useEffect(() => () => abort.abort(), [abort]);

  const shots = new Map(
    racers.flatMap((racer) => {
      const shot = footage.at(racer, turn);
      return shot ? [[racer.key, shot] as const] : [];
    }),
  );
  const here = shots.size === racers.length;
  const last = scene.current;
  const same =
    last?.turn === turn && [...shots].every(([key, shot]) => last.shots.get(key) === shot);
  if (here && !same) scene.current = { turn, shots, before: last?.shots ?? shots };

  useEffect(() => {
    if (busy.current) return;
    const wanted = here
      ? pages.find((page) => racers.some((racer) => footage.lacks(racer, page)))
      : (pages.find((page) => page.includes(turn)) ?? [turn]);
    if (!wanted) return;
    busy.current = true;
    function settle(failure: unknown, restMs: number): void {
      if (abort.signal.aborted) return;
      setError(failure);
      redraw(undefined);
      setTimeout(() => {
        busy.current = false;
        if (!abort.signal.aborted) redraw(undefined);
      }, restMs);
    }
    footage.load(racers, wanted, abort.signal).then(
      () => settle(undefined, REST_MS),
      (failure: unknown) => settle(failure, REST_AFTER_FAILURE_MS),
    );
  });
  return { scene: scene.current, here, error: here ? undefined : error };
}
