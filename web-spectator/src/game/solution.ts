/** The solver's way through a trial that has ended, and how to play it back. */
import { useEffect, useState } from "preact/hooks";
import { api, ApiError } from "../api/client";
import type { Schema } from "../api/types";
import { type Step, stepsOf } from "./step";
import type { Replay } from "./useReplay";

export type Playing = Pick<Replay, "turn" | "seek" | "playing" | "setPlaying" | "pauseMs">;

/** The pace of an exam's attempt beside it. */
const TURN_MS = 1000 / 3;
const MOST_LOOKS = 3;
const LOOK_AGAIN_MS = 1000;

/** The spectator service hears of an ending a moment after the player, and until then refuses. */
export async function solutionOf(gameId: string, signal: AbortSignal): Promise<Step[]> {
  for (let looks = 1; ; looks++) {
    try {
      return stepsOf(
        await api<Schema<"TrialSolution">>(`/api/games/${gameId}/solution`, { signal }),
      );
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 409 || looks === MOST_LOOKS) throw error;
      await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
    }
  }
}

export function usePlaying(turns: number, atOnce = false): Playing {
  const [turn, setTurn] = useState(0);
  const [playing, setPlaying] = useState(atOnce);
  useEffect(() => {
    if (!playing) return;
    if (turn >= turns) return setPlaying(false);
    const timer = setTimeout(() => setTurn(turn + 1), TURN_MS);
    return () => clearTimeout(timer);
  }, [playing, turn, turns]);
  return {
    turn,
    seek: (to) => setTurn(Math.max(0, Math.min(turns, to))),
    playing,
    setPlaying(play) {
      if (play && turn >= turns) setTurn(0);
      setPlaying(play);
    },
    pauseMs: TURN_MS,
  };
}
