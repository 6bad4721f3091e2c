import "./review.css";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Game } from "../../game/step";
import { percent } from "../../ranking/figures";
import { count } from "../../ui/format";
import { dangerAt, type Review } from "./useReview";

interface Props {
  review: Review;
  game: Game;
  turn: number;
  onMistake: (turn: number) => void;
}

/** The chance of dying soon, on the scrubber's scale, with a button at each mistake. */
export function DangerGraph({ review, game, turn, onMistake }: Props): VNode | null {
  const { mistakes, horizon } = review;
  const width = Math.max(1, game.turn);
  // Danger is measured where a choice is left, so the review has no point for the ending.
  const danger = useMemo(
    () =>
      game.ending === "death" && review.danger.length > 0
        ? [...review.danger, { turn: game.turn, chance: 1 }]
        : review.danger,
    [review, game],
  );
  const points = useMemo(
    () => danger.map((point) => `${point.turn},${98 - 94 * point.chance}`).join(" "),
    [danger],
  );
  if (danger.length + mistakes.length === 0) return null;
  const share = (of: number): string => `${(100 * of) / width}%`;
  const now = dangerAt(danger, turn);
  return (
    <div class="danger-graph" role="group" aria-label="Danger and mistakes">
      <svg viewBox={`0 0 ${width} 100`} preserveAspectRatio="none" aria-hidden="true">
        <polygon points={`0,100 ${points} ${danger.at(-1)?.turn ?? 0},100`} />
        <polyline points={points} />
      </svg>
      <div class="playhead" style={{ left: share(turn) }} />
      {now !== undefined && (
        <span
          class="danger-now"
          title={`The chance of dying within ${horizon} turns, if a strong player took over here`}
        >
          danger {percent(Math.round(100 * now) / 100)}
        </span>
      )}
      {mistakes.map((mistake) => (
        <button
          key={mistake.turn}
          aria-label={`Mistake at turn ${count(mistake.turn)}`}
          aria-current={mistake.turn === turn}
          title={mistake.text}
          style={{ "--at": share(mistake.turn) }}
          onClick={() => onMistake(mistake.turn)}
        >
          ?
        </button>
      ))}
    </div>
  );
}
