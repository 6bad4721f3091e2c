/** What the arena offers to play. */
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { type Load, useLoad } from "../../api/useLoad";
import type { OpenGame } from "./player";

export type Rules = Schema<"ArenaRuleset">;

async function rulesets(signal: AbortSignal): Promise<Rules[]> {
  return (await api<Schema<"ArenaRulesets">>("/api/rulesets", { signal })).rulesets;
}

export function useRulesets(): Load<Rules[]> {
  return useLoad(rulesets, []);
}

/** What a teaching level is about. Next level leads to one without passing the lobby's list. */
export function useLesson({ wishes, series }: OpenGame): string | undefined {
  const name = Array.isArray(series) ? wishes?.level : undefined;
  const { data } = useLoad(async (signal) => (name ? rulesets(signal) : []), [name]);
  return data?.flatMap(({ levels }) => levels).find((each) => each.name === name)?.description;
}
