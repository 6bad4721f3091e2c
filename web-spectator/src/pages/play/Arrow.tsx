import type { VNode } from "preact";
import { type Direction, DIRECTIONS } from "./keymap";

export function Arrow({ direction }: { direction: Direction }): VNode {
  const { x, y } = DIRECTIONS[direction];
  return (
    <svg
      class="arrow"
      viewBox="0 0 8 8"
      aria-hidden="true"
      style={{ rotate: `${Math.atan2(x, -y)}rad` }}
    >
      <path d="M3 1h2v1h1v1h1v1H5v3H3V4H1V3h1V2h1z" />
    </svg>
  );
}
