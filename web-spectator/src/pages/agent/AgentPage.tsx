import "../../ranking/ranking.css";
import "./agent.css";
import type { VNode } from "preact";
import { api, ApiError } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { plural } from "../../ui/format";
import type { PageProps } from "../../shell/routes";
import { Page } from "../../ui/Page";
import { Empty, Loaded } from "../../ui/States";
import { useQuery } from "../../ui/useQuery";
import { ExamEntry } from "./ExamEntry";
import { PracticeGames } from "./PracticeGames";
import { Profile } from "./Profile";

export default function AgentPage({ params }: PageProps): VNode {
  const name = params.name ?? "";
  const agent = useLoad(
    (signal) => api<Schema<"RankedAgent">>(`/api/agents/${encodeURIComponent(name)}`, { signal }),
    [name],
  );
  const trials = useLoad(
    (signal) =>
      api<Schema<"TrialBoard">>("/api/trials/leaderboard", { query: { agent: name }, signal }),
    [name],
  );
  const examined = trials.data?.entries ?? [];
  const unranked = agent.error instanceof ApiError && agent.error.status === 404;
  return (
    <Page title={agent.data?.agent ?? examined[0]?.agent ?? name} plainTitle>
      {unranked ? (
        examined.length === 0 && (
          <Empty title="No ranked games under this name">
            A game counts when it has ended, unless it was practice.{" "}
            <a href="/leaderboard">See the leaderboard</a>.
          </Empty>
        )
      ) : (
        <Loaded load={agent}>{({ entries }) => <Entries entries={entries} />}</Loaded>
      )}
      {examined.map((entry) => (
        <ExamEntry key={entry.entryId} entry={entry} />
      ))}
      {(unranked || agent.data) && <PracticeGames agent={agent.data?.agent ?? name} />}
    </Page>
  );
}

function Entries({ entries }: { entries: Schema<"Standing">[] }): VNode {
  const [query, setQuery] = useQuery();
  const chosen = entries.find(({ entryId }) => entryId === query.entry) ?? entries[0];
  return (
    <>
      {entries.length > 1 && (
        <div class="row" role="group" aria-label="Entries">
          {entries.map((entry) => (
            <button
              key={entry.entryId}
              class="entry-choice"
              aria-pressed={entry === chosen}
              onClick={() => setQuery({ entry: entry.entryId })}
            >
              <bdi>{entry.modelId ?? "no model id"}</bdi>
              <span class="muted">
                {entry.ruleset} · {entry.track} · {plural(entry.games, "game")}
              </span>
            </button>
          ))}
        </div>
      )}
      {chosen && <Profile key={chosen.entryId} entryId={chosen.entryId} />}
    </>
  );
}
