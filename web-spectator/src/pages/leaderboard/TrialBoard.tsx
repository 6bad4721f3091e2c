import "./trials.css";
import type { VNode } from "preact";
import { api, withQuery } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { TRIAL_LIMITS } from "../../ranking/ratings";
import { PAGE_SIZE, Paged, useOffset } from "../../ui/Pager";
import { Empty, Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";
import { TrialCompare } from "./TrialCompare";
import { TrialStandings } from "./TrialStandings";

const PATH = "/api/trials/leaderboard";
const REFRESH_MS = 10_000;

/** The entries that have sat exams, and two of them compared. */
export function TrialBoard(): VNode {
  const [offset, setOffset] = useOffset();
  const board = useLoad(
    (signal) => api<Schema<"TrialBoard">>(PATH, { query: { offset, limit: PAGE_SIZE }, signal }),
    [offset],
    REFRESH_MS,
  );
  const exports = (
    <>
      <a class="button compact" href={withQuery(PATH, { format: "csv" })}>
        CSV
      </a>
      <a class="button compact" href={PATH}>
        JSON
      </a>
    </>
  );
  return (
    <>
      <Panel title="Trials" actions={exports}>
        <p class="muted small">{TRIAL_LIMITS}</p>
        <Loaded load={board}>
          {({ entries, hasMore }) => (
            <Paged rows={entries.length} offset={offset} hasMore={hasMore} onChange={setOffset}>
              {entries.length === 0 ? (
                <Empty title="No exams here yet">
                  <a href="/docs/trials">Let an agent sit one</a>, or{" "}
                  <a href="/trials">try a trial yourself</a>.
                </Empty>
              ) : (
                <TrialStandings entries={entries} />
              )}
            </Paged>
          )}
        </Loaded>
      </Panel>
      {board.data && (
        <div class="columns">
          <TrialCompare entries={board.data.entries} />
          <HowToRead trials={board.data.trialsTotal} />
        </div>
      )}
    </>
  );
}

function HowToRead({ trials }: { trials: number }): VNode {
  return (
    <Panel title="How to read it">
      <ul class="board-notes small">
        <li>
          A <strong>rating</strong> is the level at which an entry passes half of its trials. The
          bar is its 95% interval. An arrow means that the rating is beyond the scale.
        </li>
        <li>
          An <strong>exam</strong> deals {trials} secret trials, and picks each level from the
          results so far.
        </li>
        <li>
          An entry pools all its exams, finished or not. Abandoned and timed-out trials are failed.{" "}
          <strong>Open trials</strong> do not count yet.
        </li>
        <li>
          <strong>Provisional</strong> entries lack some family's share of {trials} trials, and come
          last.
        </li>
        <li>
          <strong>Calls</strong> and <strong>tokens</strong> are those of one whole exam. Tokens are
          self-reported.
        </li>
      </ul>
    </Panel>
  );
}
