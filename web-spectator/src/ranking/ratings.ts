/** Ratings from trials, in words. */
import type { Schema } from "../api/types";
import { tenths } from "./figures";

export type Rating = Schema<"LevelRating">;

export const TRIAL_LIMITS =
  "Levels of different families are not comparable. The solvers are public, so an exam measures a model only if the entrant is honest or vouched for.";

/** "6.3", or "above 12" for an estimate beyond the scale. */
export function levelOf({ value, bound }: Rating): string {
  return bound ? `${bound} ${value}` : tenths(value);
}

/** An interval that touches an end of the scale may go on beyond it. */
export function intervalOf({ low, high }: Rating, topLevel: number): string {
  if (low >= topLevel || high <= 1) return "off the scale";
  if (low <= 1 && high >= topLevel) return "not known yet";
  if (low <= 1) return `at most ${tenths(high)}`;
  if (high >= topLevel) return `at least ${tenths(low)}`;
  return `${tenths(low)} to ${tenths(high)}`;
}

/** One is ahead only if its whole interval lies above the other's. */
export function ahead(a: Rating, b: Rating): "A" | "B" | undefined {
  if (a.low > b.high) return "A";
  return b.low > a.high ? "B" : undefined;
}
