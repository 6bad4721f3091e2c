import { useLoad } from "../../api/useLoad";
import { rulesets } from "../../api/useRulesets";
import type { OpenGame } from "./player";

/** What a teaching level is about. Next level leads to one without passing the lobby's list. */
export function useLesson({ wishes, series }: OpenGame): string | undefined {
  const name = Array.isArray(series) ? wishes?.level : undefined;
  const { data } = useLoad(async (signal) => (name ? rulesets(signal) : []), [name]);
  return data?.flatMap(({ levels }) => levels).find((each) => each.name === name)?.description;
}
