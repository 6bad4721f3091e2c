/** Which trial to play, as the address holds it, and which ones this browser has passed. */
import { withQuery } from "../../api/client";
import { store, stored } from "../../ui/storage";

export interface Choice {
  family: string;
  level: number;
  seed: string;
}

/** For each family, the latest seeds passed at each level. */
export type Passes = Record<string, Record<number, string[] | undefined> | undefined>;

export const PASSES = "trials-passed";

const SEEDS = 1_000_000;
const REMEMBERED_SEEDS = 50;

/** Without a seed, the page draws one. */
export function trialLink({
  family,
  level,
  seed,
}: Omit<Choice, "seed"> & { seed?: string }): string {
  return withQuery("/trials", { family, level, seed });
}

export function newSeed(): string {
  return String(Math.floor(Math.random() * SEEDS));
}

export function sameChoice(one: Choice, other: Choice): boolean {
  return trialLink(one) === trialLink(other);
}

export function notePass({ family, level, seed }: Choice): void {
  const passes = stored<Passes>(PASSES) ?? {};
  const seeds = [...new Set(passes[family]?.[level]).add(seed)].slice(-REMEMBERED_SEEDS);
  store(PASSES, { ...passes, [family]: { ...passes[family], [level]: seeds } });
}
