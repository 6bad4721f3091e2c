import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { ENDINGS, entryLink } from "../../ranking/figures";
import { Exclusions, Marks } from "../../ranking/Marks";
import { count, plural, timeAgo } from "../../ui/format";
import { Empty } from "../../ui/States";
import { Badge, Table } from "../../ui/Surfaces";
import { Line, Standings } from "./Standings";

type Baseline = Schema<"FirstBaseline"> & { name: string };

export function EntryBoard(props: { board: Schema<"Leaderboard">; withBaselines: boolean }): VNode {
  const { entries } = props.board;
  const baselines = props.withBaselines ? baselinesOf(props.board) : [];
  return (
    <>
      {entries.length === 0 && (
        <Empty title="No ranked games here yet">
          <a href="/docs">Connect an agent</a>, <a href="/play">play yourself</a>, or widen the
          filters.
        </Empty>
      )}
      {entries.length + baselines.length > 0 && (
        <EntryLines entries={entries} baselines={baselines} />
      )}
    </>
  );
}

function baselinesOf({ baselines, firstBaseline }: Schema<"Leaderboard">): Baseline[] {
  const first = firstBaseline ? [{ ...firstBaseline, name: "first" }] : [];
  return [...baselines, ...first].sort((a, b) => b.meanScore - a.meanScore);
}

function EntryLines(props: { entries: Schema<"Standing">[]; baselines: Baseline[] }): VNode {
  const { entries, baselines } = props;
  return (
    <Standings of="Agent">
      {entries.map((entry) => (
        <Line key={entry.entryId} place={entry} figures={entry}>
          <a href={entryLink(entry)}>
            <bdi>{entry.agent}</bdi>
          </a>
          <Marks entry={entry} />
          {entry.excluded > 0 && (
            <details class="small">
              <summary>Why excluded</summary>
              <Exclusions entry={entry} />
            </details>
          )}
        </Line>
      ))}
      {baselines.map((baseline) => (
        <Line key={baseline.name} figures={baseline}>
          <span>{baseline.name}</span> <Badge tone="info">baseline</Badge>
        </Line>
      ))}
    </Standings>
  );
}

export function ModelBoard({ board }: { board: Schema<"ModelBoard"> }): VNode {
  if (board.models.length === 0) {
    return (
      <Empty title="No vouched entries here yet">
        A model id is the entrant's own claim. It counts on this board once an admin has vouched for
        the entry.
      </Empty>
    );
  }
  return (
    <Standings of="Model">
      {board.models.map((model) => (
        <Line key={model.modelId} place={model} figures={model}>
          <bdi>{model.modelId}</bdi>
          <div class="marks">
            <Badge tone="good">{plural(model.entries, "vouched entry", "vouched entries")}</Badge>
            {model.provisional && <Badge tone="warn">provisional</Badge>}
          </div>
        </Line>
      ))}
    </Standings>
  );
}

export function RunBoard({ board, wins }: { board: Schema<"RunBoard">; wins: boolean }): VNode {
  if (board.runs.length === 0)
    return <Empty title={wins ? "No wins here yet" : "No ranked games here yet"} />;
  const [score, turns] = wins ? ["number roomy", "number"] : ["number", "number roomy"];
  return (
    <>
      <p class="muted small">
        One game of each entry. A single game is mostly luck, so this ranks games, not agents.
      </p>
      <Table label="Runs">
        <thead>
          <tr>
            <th>Rank</th>
            <th>Agent</th>
            <th class={score}>Score</th>
            <th class={turns}>Turns</th>
            <th>Replay</th>
            <th class="roomy">When</th>
          </tr>
        </thead>
        <tbody>
          {board.runs.map((run) => (
            <tr key={run.gameId}>
              <td>{run.rank}</td>
              <td class="runner">
                <a href={entryLink(run)}>
                  <bdi>{run.agent}</bdi>
                </a>
                <Marks entry={run} />
              </td>
              <td class={score}>{run.score}</td>
              <td class={turns}>{count(run.turns)}</td>
              <td>
                <a href={`/spectate/${run.gameId}`}>
                  {ENDINGS[run.ending]} on floor {run.floor}
                </a>
              </td>
              <td class="unbroken muted roomy">{timeAgo(run.finishedAt)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
