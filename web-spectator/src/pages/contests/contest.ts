/** A contest as the pages load it and speak of it. */
import { useRef, useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { type Load, useLoad } from "../../api/useLoad";
import { plural } from "../../ui/format";

export type Summary = Schema<"ContestSummary">;
export type Standing = Schema<"ContestStanding">;
export type Results = Schema<"ContestResults">;

export type Contest = Schema<"Contest"> & {
  /** How far the arena's clock is ahead of this computer's. */
  skewMs: number;
};

const REFRESH_MS = 2000;
/** An answer may be a second or two old, so a smaller difference says nothing about the clocks. */
const LEAST_SKEW_MS = 3000;

export function contestPath(id: string): string {
  return `/api/contests/${encodeURIComponent(id)}`;
}

/** The contest, kept fresh until it has closed. `top` keeps only the first standings. */
export function useContest(id: string, top?: number): Load<Contest> {
  const [settled, setSettled] = useState(false);
  const load = useLoad(
    async (signal) => {
      const contest = await api<Schema<"Contest">>(contestPath(id), { query: { top }, signal });
      const skewMs = Date.parse(contest.asOf) - Date.now();
      setSettled(contest.status === "closed");
      const live = contest.status !== "closed" && Math.abs(skewMs) > LEAST_SKEW_MS;
      return { ...contest, skewMs: live ? skewMs : 0 };
    },
    [id, top],
    settled ? undefined : REFRESH_MS,
  );
  // The page keeps its place while more rows are fetched.
  const last = useRef(load.data);
  last.current = load.data ?? last.current;
  return { ...load, data: last.current };
}

export function useResults(id: string, refreshMs?: number): Load<Results> {
  return useLoad(
    (signal) => api<Results>(`${contestPath(id)}/results`, { signal }),
    [id],
    refreshMs,
  );
}

/** What each entrant plays one of. */
export function roundWord({ trials }: Pick<Summary, "trials">): "trial" | "dungeon" {
  return trials?.length ? "trial" : "dungeon";
}

export function entrantsText({ entry, entrants }: Pick<Summary, "entry" | "entrants">): string {
  return plural(entrants, entry === "roster" ? "team" : "entrant");
}

export function termsText(contest: Summary): string {
  const rounds = plural(contest.games, `secret ${roundWord(contest)}`);
  return contest.trials?.length
    ? rounds
    : `${rounds} of ${contest.ruleset}, on the ${contest.track} track`;
}

/** What a running game has come to. A trial has no floors. */
export function progressText(contest: Summary, game: Schema<"ContestGame">): string {
  const place = contest.trials?.length ? `turn ${game.turn}` : `floor ${game.floor}`;
  return `${roundWord(contest)} ${game.number}, ${place}`;
}

/** Where the contests are listed, short enough to type from a screen. */
export function shortAddress({ contestUrl }: Summary): string {
  return `${new URL(contestUrl).host}/contests`;
}
