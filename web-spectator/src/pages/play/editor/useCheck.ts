import { useRef } from "preact/hooks";
import { api } from "../../../api/client";
import type { Schema } from "../../../api/types";
import { useLoad } from "../../../api/useLoad";
import { useThrottled } from "../../../ui/useThrottled";
import { failInPlayersWords } from "../refusals";
import { type Draft, MOST_BYTES } from "./drafts";

export type Report = Schema<"LevelReport">;
export type Fault = Schema<"LevelFault">;

const BETWEEN_CHECKS_MS = 400;
/** Reading a large collection costs the visitor's budget, so it is done less often. */
const CHARACTERS_A_MS = 200;

export interface Check {
  /** The latest, which stays until the next is here. */
  report: Report | undefined;
  /** The level of the file that it is about. */
  index: number | undefined;
  /** Whether it is about the draft as it is now. */
  fresh: boolean;
  error: unknown;
  retry: () => void;
}

export async function checked(body: Draft, signal?: AbortSignal): Promise<Report> {
  if (new Blob([JSON.stringify(body)]).size > MOST_BYTES)
    throw new Error("A level file is at most 1 MB here. Split the collection in two.");
  return api<Report>("/api/levels/check", { body, signal }).catch(failInPlayersWords);
}

/** Has the arena judge a draft as it changes. */
export function useCheck({ level, levelIndex, ruleset }: Draft): Check {
  const request = JSON.stringify({ level, levelIndex, ruleset });
  const settled = useThrottled(request, BETWEEN_CHECKS_MS + level.length / CHARACTERS_A_MS);
  const load = useLoad(
    async (signal) => {
      const asked = JSON.parse(settled) as Draft;
      return { request: settled, index: asked.levelIndex, report: await checked(asked, signal) };
    },
    [settled],
  );
  const latest = useRef(load.data);
  latest.current = load.data ?? latest.current;
  return {
    report: latest.current?.report,
    index: latest.current?.index,
    fresh: latest.current?.request === request,
    error: load.error,
    retry: load.reload,
  };
}
