import type { VNode } from "preact";
import { api, type Query } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { nameOf, signed } from "../../ranking/figures";
import { IntervalBar, IntervalScale } from "../../ranking/IntervalBar";
import { Loaded } from "../../ui/States";
import { Notice } from "../../ui/Surfaces";
import { Pair } from "./Pair";

const REFRESH_MS = 10_000;

/** Any two entries of the board, not only of its page on screen. */
export function Compare({ filters, total }: { filters: Query; total: number }): VNode | null {
  const { data } = useLoad(
    (signal) => api<Schema<"Leaderboard">>("/api/leaderboard", { query: filters, signal }),
    [filters, total],
  );
  if (!data) return null;
  return (
    <Pair title="Is A really better than B?" entries={data.entries}>
      {(a, b) => <Comparison a={a.entryId} b={b.entryId} period={data.period} />}
    </Pair>
  );
}

function Comparison(query: { a: string; b: string; period: string }): VNode {
  const { a, b, period } = query;
  const comparison = useLoad(
    (signal) =>
      api<Schema<"EntryComparison">>("/api/leaderboard/compare", {
        query: { a, b, period },
        signal,
      }),
    [a, b, period],
    REFRESH_MS,
  );
  return <Loaded load={comparison}>{(data) => <Difference comparison={data} />}</Loaded>;
}

function Difference({ comparison }: { comparison: Schema<"EntryComparison"> }): VNode {
  const { a, b, better, difference, low, high } = comparison;
  const reach = Math.max(10, 10 * Math.ceil(Math.max(-low, high) / 10));
  return (
    <>
      <div class="difference small muted">
        <IntervalBar low={low} mean={difference} high={high} range={[-reach, reach]} />
        <IntervalScale labels={[`−${reach}`, "equal", `+${reach}`]} />
      </div>
      <p>
        A minus B is <strong>{signed(difference)}</strong> points a game; the 95% interval is{" "}
        {signed(low)} to {signed(high)}.
      </p>
      {better ? (
        <Notice tone="good">
          <bdi>{nameOf(better === "a" ? a : b)}</bdi> is better.
        </Notice>
      ) : (
        <Notice tone="warn">
          These games cannot tell them apart. More games narrow the interval.
        </Notice>
      )}
    </>
  );
}
