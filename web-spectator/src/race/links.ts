import { withQuery } from "../api/client";

/** Stands for par's game in a list of ids. */
export const PAR = "par";
export const SEATS = 8;

export function raceLink(ids: string[]): string {
  return `/race?games=${ids.join(",")}`;
}

export function liveRaceLink(seed: string, ruleset: string): string {
  return withQuery("/race", { seed, ruleset });
}
