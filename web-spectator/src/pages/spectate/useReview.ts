import { useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";

export type Review = Schema<"Review">;
export type Mistake = Schema<"ReviewMistake">;
type Progress = Schema<"ReviewProgress">;

const POLL_MS = 1000;

export interface Reviewing {
  review: Review | undefined;
  /** While it is being made. */
  progress: Progress | undefined;
  error: unknown;
  retry: () => void;
}

/** A game's review. Making one spends the visitor's budget, so until it is `wanted` this only looks. */
export function useReview(gameId: string, wanted: boolean): Reviewing {
  const [progress, setProgress] = useState<Progress>();
  const [review, setReview] = useState<Review>();
  const { error, reload } = useLoad(
    async (signal) => {
      while (!review) {
        const answer = await api<Review | Progress | undefined>(`/api/games/${gameId}/review`, {
          query: { start: wanted },
          signal,
        });
        if (!answer) return;
        if ("mistakes" in answer) return setReview(answer);
        setProgress(answer);
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    },
    [gameId, wanted],
  );
  return { review, progress, error, retry: reload };
}

/** The one that cost most. */
export function worstOf({ mistakes }: Review): Mistake | undefined {
  const loss = ({ survival }: Mistake): number => survival.better - survival.played;
  return mistakes.toSorted((one, other) => loss(other) - loss(one))[0];
}

/** Between two measured turns, as the graph draws it. */
export function dangerAt(danger: Review["danger"], turn: number): number | undefined {
  const before = danger.findLast((point) => point.turn <= turn);
  const after = danger.find((point) => point.turn > turn);
  if (!before || !after) return (before ?? after)?.chance;
  const along = (turn - before.turn) / (after.turn - before.turn);
  return before.chance + along * (after.chance - before.chance);
}
