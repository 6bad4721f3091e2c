import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Reel } from "./Reel";
import { type Row, rowsOf } from "./rows";
import type { Game, Showing } from "./step";

const TURNS_A_SECOND = 6;
const SHORTEST_TICK_MS = 33;

export interface Replay {
  /** While the wanted turn is on its way, the one shown last. */
  showing: Showing | undefined;
  /** What the player did, up to the turn shown. */
  rows: Row[];
  turn: number;
  seek: (turn: number) => void;
  playing: boolean;
  setPlaying: (playing: boolean) => void;
  /** How long each turn stays. */
  pauseMs: number;
  error: unknown;
  retry: () => void;
}

interface Options {
  turn: number;
  playing: boolean;
  speed: number;
  reveal: boolean;
}

/** Plays a finished game. `turn` and `playing` say how it begins. */
export function useReplay(game: Game, options: Options): Replay {
  const { speed, reveal } = options;
  const reel = useMemo(
    () => new Reel(game.gameId, game.turn, game.calls > 0, reveal),
    [game.gameId, game.turn, game.calls, reveal],
  );
  const within = (turn: number): number => Math.max(0, Math.min(game.turn, turn));
  const [turn, setTurn] = useState(within(options.turn));
  const [playing, setPlaying] = useState(options.playing);
  const [arrivals, setArrivals] = useState(0);
  const [error, setError] = useState<unknown>();
  const fetching = useRef(false);
  const shown = useRef<Pick<Replay, "showing" | "rows">>({ showing: undefined, rows: [] });
  const wanted = reel.at(turn);
  const here = wanted !== undefined;
  if (wanted) {
    const rows = rowsOf(wanted.journal, reel.callsAt(turn), turn === game.turn);
    shown.current = { showing: wanted, rows };
  }

  // One request at a time, so that a drag across the scrubber asks only for where it is now.
  useEffect(() => {
    if (here || error || fetching.current) return;
    fetching.current = true;
    void reel
      .load(turn)
      .catch(setError)
      .finally(() => {
        fetching.current = false;
        setArrivals((count) => count + 1);
      });
  }, [reel, turn, here, error, arrivals]);

  useEffect(() => {
    if (!here) return;
    // A failure here shows when that stretch is really wanted.
    const loadAround = (): void =>
      void reel.loadAround(turn).then(
        () => setArrivals((count) => count + 1),
        () => undefined,
      );
    if (playing) return void reel.loadAround(turn).catch(() => undefined);
    const timer = setTimeout(loadAround, 150);
    return () => clearTimeout(timer);
  }, [reel, turn, here, playing]);

  const turnMs = 1000 / (TURNS_A_SECOND * speed);
  const stride = Math.ceil(SHORTEST_TICK_MS / turnMs);
  useEffect(() => {
    if (!playing || !here) return;
    if (turn >= game.turn) return setPlaying(false);
    const timer = setTimeout(() => setTurn(Math.min(game.turn, turn + stride)), turnMs * stride);
    return () => clearTimeout(timer);
  }, [playing, here, turn, turnMs, stride, game.turn]);

  return {
    ...shown.current,
    turn,
    seek: (to) => setTurn(within(to)),
    playing,
    setPlaying(play) {
      if (play && turn >= game.turn) setTurn(0);
      setPlaying(play);
    },
    pauseMs: playing ? turnMs * stride : 1000 / TURNS_A_SECOND,
    error,
    retry: () => setError(undefined),
  };
}
