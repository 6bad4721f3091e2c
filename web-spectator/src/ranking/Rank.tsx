import type { VNode } from "preact";
import type { Schema } from "../api/types";

type Ranked = Schema<"BoardPlace"> & { provisional: boolean };

/**
 * The ranks that the intervals allow, if more than one. A provisional entry gets none: no other
 * entry's range counts it as a rival, so its own would contradict theirs.
 */
export function rankRange({ bestRank, worstRank, provisional }: Ranked): string | undefined {
  return provisional || bestRank === worstRank ? undefined : `${bestRank}–${worstRank}`;
}

/** A rank in a table, over its range. */
export function Rank({ of }: { of: Ranked }): VNode {
  const range = rankRange(of);
  return (
    <>
      <span class="rank">{of.rank}</span>
      {of.provisional && <span class="figure">unsure</span>}
      {range && (
        <span class="figure">
          <span class="visually-hidden">could be </span>
          {range}
        </span>
      )}
    </>
  );
}
