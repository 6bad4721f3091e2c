import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { signed, tenths } from "../../ranking/figures";
import { IntervalBar } from "../../ranking/IntervalBar";
import { count } from "../../ui/format";
import { Empty } from "../../ui/States";
import { Badge, Notice, Panel, Table } from "../../ui/Surfaces";
import { type Contest, entrantsText, progressText, roundWord, type Standing } from "./contest";
import { Look, type Looked } from "./Look";
import { Sigil } from "./Sigil";
import { moment } from "./time";

interface Props {
  contest: Contest;
  /** Whether this is its organiser, who may see what a player sees. */
  mayLook: boolean;
  showAll: () => void;
}

export function Standings({ contest, mayLook, showAll }: Props): VNode {
  const { standings, status, frozen, freezesAt } = contest;
  const [looked, look] = useState<Looked>();
  const closed = status === "closed";
  const paired = standings.some((row) => row.behindLeader);
  const widest = Math.max(1, ...standings.map((row) => row.behindLeader?.high ?? 0));
  const narrowest = Math.min(0, ...standings.map((row) => row.behindLeader?.low ?? 0));
  return (
    <Panel title={closed ? "Final standings" : "Standings"}>
      {frozen && freezesAt && (
        <Notice tone="info">
          The standings are frozen as they were on {moment(freezesAt)}. Play goes on, and counts.
        </Notice>
      )}
      {standings.length === 0 ? (
        <Empty title={closed ? "Nobody entered" : "Nobody has entered yet"} />
      ) : (
        <Table label="Standings">
          <thead>
            <tr>
              <th class="number">#</th>
              <th>{contest.entry === "roster" ? "Team" : "Agent"}</th>
              <th class="number">Points</th>
              <th class="number roomy">Mean</th>
              <th class={closed ? "number roomy" : "number"}>Played</th>
              {!closed && <th class="roomy">Now</th>}
              {paired && <th class="number">Mean gap</th>}
              {paired && <th class="roomy interval-column">95% interval</th>}
            </tr>
          </thead>
          <tbody>
            {standings.map((row) => (
              <tr
                key={row.entrantId}
                class={row.aheadOfNext && row.aheadOfNext.low > 0 ? "clear-gap" : undefined}
              >
                <td class="number">{closed || row.totalScore > 0 ? row.rank : "–"}</td>
                <Entrant row={row} />
                <td class="number points">{count(row.totalScore)}</td>
                <td class="number roomy">{tenths(row.meanScore)}</td>
                <td class={closed ? "number roomy" : "number"}>
                  {row.games}/{contest.games}
                </td>
                {!closed && <Now contest={contest} row={row} look={mayLook ? look : undefined} />}
                {paired && <Behind by={row.behindLeader} range={[narrowest, widest]} />}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {standings.length < contest.entrants && (
        <div class="row">
          <button onClick={showAll}>Show all {entrantsText(contest)}</button>
        </div>
      )}
      {paired && (
        <p class="muted small">
          The mean gap is how far an entrant was behind the winner in an average{" "}
          {roundWord(contest)}. Where its 95% interval includes 0, other {roundWord(contest)}s could
          have turned the order round. A gold line marks a gap between neighbours that is clear in
          the same way.
        </p>
      )}
      {looked && <Look contest={contest} at={looked} onClose={() => look(undefined)} />}
    </Panel>
  );
}

function Entrant({ row }: { row: Standing }): VNode {
  return (
    <th scope="row" class="entrant">
      <div class="with-sigil">
        <Sigil of={row.entrantId} />
        <span>
          <bdi>{row.agent}</bdi> {row.human && <Badge tone="magic">person</Badge>}{" "}
          {row.modelId && <span class="model-id roomy">{row.modelId}</span>}
        </span>
      </div>
    </th>
  );
}

function Now(props: { contest: Contest; row: Standing; look?: (at: Looked) => void }): VNode {
  const { contest, look } = props;
  const { agent, playing } = props.row;
  return (
    <td class="roomy small">
      {playing && <span class="tone-good">{progressText(contest, playing)} </span>}
      {playing && look && !contest.frozen && (
        <button
          class="compact"
          aria-label={`Look at the game of ${agent}`}
          onClick={() => look({ agent, gameId: playing.gameId })}
        >
          Look
        </button>
      )}
    </td>
  );
}

function Behind(props: {
  by: Schema<"PairedDifference"> | null | undefined;
  range: [number, number];
}): VNode {
  const { by, range } = props;
  return (
    <>
      <td class="number">
        {by && tenths(by.mean)}
        {by && (
          <div class="muted small gap-interval">
            {signed(by.low)} <span class="unbroken">to {signed(by.high)}</span>
          </div>
        )}
      </td>
      <td class="roomy">
        {by && <IntervalBar {...by} range={range} look={by.low > 0 ? "ranked" : "provisional"} />}
      </td>
    </>
  );
}
