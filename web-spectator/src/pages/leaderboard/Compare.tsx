import type { VNode } from "preact";
import { api, type Query } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { nameOf, signed } from "../../ranking/figures";
import { IntervalBar, IntervalScale } from "../../ranking/IntervalBar";
import { Field } from "../../ui/Field";
import { Loaded } from "../../ui/States";
import { Notice, Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";

const REFRESH_MS = 10_000;

/** Any two entries of the board, not only of its page on screen; at first its top two. */
export function Compare({ filters, total }: { filters: Query; total: number }): VNode | null {
  const { data } = useLoad(
    (signal) => api<Schema<"Leaderboard">>("/api/leaderboard", { query: filters, signal }),
    [filters, total],
  );
  return data && data.entries.length > 1 ? <Pair board={data} /> : null;
}

function Pair({ board }: { board: Schema<"Leaderboard"> }): VNode {
  const [query, setQuery] = useQuery();
  const ids = board.entries.map((entry) => entry.entryId);
  const a = ids.find((id) => id === query.a) ?? ids[0];
  const others = ids.filter((id) => id !== a);
  const b = others.find((id) => id === query.b) ?? others[0];

  const comparison = useLoad(
    (signal) =>
      api<Schema<"EntryComparison">>("/api/leaderboard/compare", {
        query: { a, b, period: board.period },
        signal,
      }),
    [a, b, board.period],
    REFRESH_MS,
  );

  const side = (label: string, name: string, chosen: string | undefined, offered: string[]) => (
    <Field label={label}>
      <select value={chosen} onChange={(event) => setQuery({ [name]: event.currentTarget.value })}>
        {board.entries
          .filter((entry) => offered.includes(entry.entryId))
          .map((entry) => (
            <option key={entry.entryId} value={entry.entryId}>
              {nameOf(entry)}
            </option>
          ))}
      </select>
    </Field>
  );
  return (
    <Panel title="Is A really better than B?">
      {side("Entry A", "a", a, ids)}
      {side("Entry B", "b", b, others)}
      <Loaded load={comparison}>{(data) => <Difference comparison={data} />}</Loaded>
    </Panel>
  );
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
