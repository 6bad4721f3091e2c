import "./ranking.css";
import type { VNode } from "preact";

interface Props {
  low: number;
  mean: number;
  high: number;
  /** The ends of the scale. */
  range?: [number, number];
  look?: "ranked" | "provisional" | "baseline";
}

const QUARTERS = [0, 25, 50, 75, 100];

/** An interval on a scale, with a mark at the mean. The figures stand beside it as text. */
export function IntervalBar({ low, mean, high, range = [0, 100], look = "ranked" }: Props): VNode {
  const share = (value: number) => (100 * (value - range[0])) / (range[1] - range[0]);
  const at = (value: number) => `${share(value)}%`;
  return (
    <svg class={`interval-bar ${look}`} aria-hidden="true">
      {QUARTERS.map((tick) => (
        <line key={tick} class="tick" x1={`${tick}%`} x2={`${tick}%`} y1="0" y2="100%" />
      ))}
      <rect x={at(low)} width={`${share(high) - share(low)}%`} y="8" height="12" />
      <line class="low" x1={at(low)} x2={at(low)} y1="8" y2="20" />
      <line class="mean" x1={at(mean)} x2={at(mean)} y1="4" y2="24" />
    </svg>
  );
}

/** The labels of the ticks of the bars below it. */
export function IntervalScale({ labels }: { labels: (string | number)[] }): VNode {
  return (
    <span class="interval-scale" aria-hidden="true">
      {labels.map((label) => (
        <span key={label}>{label}</span>
      ))}
    </span>
  );
}
