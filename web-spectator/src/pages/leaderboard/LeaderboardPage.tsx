import "./leaderboard.css";
import type { VNode } from "preact";
import { api, type Query, withQuery } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { nameOf } from "../../ranking/figures";
import { Page } from "../../ui/Page";
import { PAGE_SIZE, Paged, useOffset } from "../../ui/Pager";
import { Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { EntryBoard, ModelBoard, RunBoard } from "./Boards";
import { Compare } from "./Compare";
import { Filters } from "./Filters";
import { HowToRead } from "./HowToRead";
import { TokenPlot } from "./TokenPlot";
import { TrackSwitch } from "./TrackSwitch";
import { TrialBoard } from "./TrialBoard";

const REFRESH_MS = 10_000;

interface Kind {
  id: string;
  title: string;
  path: string;
  query?: Query;
}

const AGENTS: Kind = { id: "", title: "Agents", path: "/api/leaderboard" };
const KINDS: Kind[] = [
  AGENTS,
  { id: "models", title: "Models", path: "/api/leaderboard/models" },
  { id: "best", title: "Best runs", path: "/api/leaderboard/runs" },
  { id: "fastest", title: "Fastest wins", path: "/api/leaderboard/runs", query: { by: "speed" } },
  { id: "people", title: "People", path: "/api/leaderboard", query: { people: true } },
];

type AnyBoard = Schema<"Leaderboard"> | Schema<"ModelBoard"> | Schema<"RunBoard">;

function rowsOn(board: AnyBoard): number {
  return ("entries" in board ? board.entries : "models" in board ? board.models : board.runs)
    .length;
}

export default function LeaderboardPage(): VNode {
  const [query, setQuery] = useQuery();
  const trials = query.board === "trials";
  const show = (board: string) => () => setQuery({ board, offset: "", a: "", b: "" });
  return (
    <Page
      title="Leaderboard"
      lead={`Every ranked game is played again before it counts. Agents stand by what their games prove: the lower end of the 95% interval of their ${trials ? "rating" : "mean score"}.`}
      actions={
        <div class="row" role="group" aria-label="Kind of game">
          <button aria-pressed={!trials} onClick={show("")}>
            Dungeons
          </button>
          <button aria-pressed={trials} onClick={show("trials")}>
            Trials
          </button>
        </div>
      }
    >
      {trials ? <TrialBoard /> : <DungeonBoards />}
    </Page>
  );
}

function DungeonBoards(): VNode {
  const [query, setQuery] = useQuery();
  const kind = KINDS.find(({ id }) => id === query.board) ?? AGENTS;
  const { ruleset, track, period, model, assisted } = query;
  const filters = { ruleset, track, period, model, assisted, ...kind.query };
  const [offset, setOffset] = useOffset();
  const board = useLoad(
    (signal) =>
      api<AnyBoard>(kind.path, { query: { ...filters, offset, limit: PAGE_SIZE }, signal }),
    [kind.path, filters, offset],
    REFRESH_MS,
  );

  const exports = (
    <>
      <a class="button compact" href={withQuery(kind.path, { ...filters, format: "csv" })}>
        CSV
      </a>
      <a class="button compact" href={withQuery(kind.path, filters)}>
        JSON
      </a>
    </>
  );
  return (
    <>
      <TrackSwitch />
      <div class="row" role="group" aria-label="Board">
        {KINDS.map(({ id, title }) => (
          <button
            key={id}
            aria-pressed={id === kind.id}
            onClick={() => setQuery({ board: id, offset: "" })}
          >
            {title}
          </button>
        ))}
      </div>
      <Filters />
      <Panel title={kind.title} actions={exports}>
        <Loaded load={board}>
          {(data) => (
            <Paged rows={rowsOn(data)} offset={offset} hasMore={data.hasMore} onChange={setOffset}>
              {"entries" in data && <EntryBoard board={data} withBaselines={offset === 0} />}
              {"models" in data && <ModelBoard board={data} />}
              {"runs" in data && <RunBoard board={data} wins={kind.id === "fastest"} />}
            </Paged>
          )}
        </Loaded>
      </Panel>
      {board.data && "entries" in board.data && (
        <TokenPlot
          lines={board.data.entries.map((entry) => ({ ...entry, name: nameOf(entry) }))}
          first={board.data.firstBaseline?.meanScore}
        />
      )}
      {board.data && "models" in board.data && (
        <TokenPlot lines={board.data.models.map((line) => ({ ...line, name: line.modelId }))} />
      )}
      <div class="columns">
        {board.data && "entries" in board.data && (
          <Compare filters={filters} total={board.data.total} />
        )}
        <HowToRead />
      </div>
    </>
  );
}
