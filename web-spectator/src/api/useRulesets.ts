/** What the arena offers to play. */
import { api } from "./client";
import type { Schema } from "./types";
import { type Load, useLoad } from "./useLoad";

export type Rules = Schema<"ArenaRuleset">;

export async function rulesets(signal: AbortSignal): Promise<Rules[]> {
  return (await api<Schema<"ArenaRulesets">>("/api/rulesets", { signal })).rulesets;
}

export function useRulesets(): Load<Rules[]> {
  return useLoad(rulesets, []);
}
