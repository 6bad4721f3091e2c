import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { count } from "../../ui/format";

type Timeline = Schema<"Timeline">;

const MARKS = {
  floor: "▼",
  achievement: "◆",
  danger: "!",
  victory: "★",
  death: "†",
  abandoned: "■",
};
/** A mark this near to the pointer, as a share of the width, is the one meant. */
const NEAR = 0.008;

interface Props {
  /** Until it arrives, the scrubber works without its graph. */
  timeline: Timeline | undefined;
  /** A trial has no depth, and seldom hit points, to draw. */
  plain: boolean;
  turns: number;
  turn: number;
  onSeek: (turn: number) => void;
}

/** A slider over a graph of hit points and depth, with marks for key moments. */
export function Scrubber({ timeline, plain, turns, turn, onSeek }: Props): VNode {
  const [pointed, setPointed] = useState<number>();
  const graph = useMemo(() => timeline && <Graph timeline={timeline} />, [timeline]);
  const share = (of: number): string => `${(100 * of) / Math.max(1, turns)}%`;
  const moment =
    pointed === undefined
      ? undefined
      : timeline?.moments.findLast((each) => Math.abs(each.turn - pointed) <= NEAR * turns);
  return (
    <div class={plain ? "scrubber plain" : "scrubber"}>
      <div class="scrubber-legend">
        {!plain && (
          <>
            <span class="tone-good">hit points</span>
            <span class="tone-info">depth</span>
          </>
        )}
        <span class="pointed">
          {moment
            ? `Turn ${count(moment.turn)}: ${moment.text}`
            : pointed !== undefined && `Turn ${count(pointed)}`}
        </span>
        <span>
          {count(turn)} / {count(turns)}
        </span>
      </div>
      <div class="scrubber-track">
        {!plain && graph}
        <div class="playhead" style={{ left: share(turn) }} />
        <input
          type="range"
          class="unseen-slider"
          aria-label="Turn"
          min={0}
          max={turns}
          value={turn}
          onInput={(event) => onSeek(event.currentTarget.valueAsNumber)}
          onPointerMove={(event) =>
            setPointed(
              Math.round(
                turns * Math.max(0, Math.min(1, event.offsetX / event.currentTarget.clientWidth)),
              ),
            )
          }
          onPointerLeave={() => setPointed(undefined)}
        />
      </div>
    </div>
  );
}

function Graph({ timeline: { turns, points, moments } }: { timeline: Timeline }): VNode {
  const width = Math.max(1, turns);
  const mostHp = Math.max(...points.map((point) => point.maxHp));
  const deepest = Math.max(2, ...points.map((point) => point.floor));
  const hp = points.map((point) => `${point.turn},${100 - (94 * point.hp) / mostHp}`).join(" ");
  const depth = points
    .map((point) => `H${point.turn}V${4 + (90 * (point.floor - 1)) / (deepest - 1)}`)
    .join("");
  return (
    <div aria-hidden="true">
      <svg viewBox={`0 0 ${width} 100`} preserveAspectRatio="none">
        <polygon class="hp-area" points={`0,100 ${hp} ${width},100`} />
        <polyline class="hp-line" points={hp} />
        <path class="depth-line" d={`M0,4${depth}`} />
      </svg>
      {moments.map((moment, i) => (
        <span
          key={i}
          class={`mark ${moment.kind}`}
          data-mark={MARKS[moment.kind]}
          style={{ left: `${(100 * moment.turn) / width}%` }}
        />
      ))}
    </div>
  );
}
