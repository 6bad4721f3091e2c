import type { Racer } from "./racers";

/** The chart's and the scrubber's measure of time. A position is a turn, except in an idle tail. */
export interface Axis {
  length: number;
  /** The turn at which the idle tail begins, if there is one. */
  tail: number | undefined;
  positionOf: (turn: number) => number;
  turnAt: (position: number) => number;
}

const TAIL_SHARE = 0.08;

/** A bot that wanders until its time is up would otherwise squeeze the race into a corner. */
export function axisOf(racers: Racer[], end: number): Axis {
  const lively = Math.max(
    1,
    ...racers.map(({ ending, turn, progress }) =>
      ending === "timeout" ? (progress.at(-1)?.turn ?? 0) : ending ? turn : end,
    ),
  );
  const room = Math.max(20, Math.ceil(lively * TAIL_SHARE));
  const squeeze = Math.max(1, (end - lively) / room);
  const positionOf = (turn: number): number =>
    turn <= lively ? turn : lively + Math.round((turn - lively) / squeeze);
  return {
    length: Math.max(1, positionOf(end)),
    tail: squeeze > 1 ? lively : undefined,
    positionOf,
    turnAt: (position) =>
      position <= lively ? position : lively + Math.round((position - lively) * squeeze),
  };
}
