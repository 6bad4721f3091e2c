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
import { Notice } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { ExamEntry } from "./ExamEntry";
import { PlayingNow } from "./PlayingNow";
import { Profile } from "./Profile";
import { UnrankedGames } from "./UnrankedGames";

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
  const spelled = agent.data?.agent ?? examined[0]?.agent ?? name;
  return (
    <Page title={spelled} plainTitle>
      <PlayingNow agent={spelled} />
      {unranked ? (
        examined.length === 0 && (
          <Empty title="No ranked games under this name">
            A game counts when it has ended, unless it was practice or in a contest.{" "}
            <a href="/leaderboard">See the leaderboard</a>.
          </Empty>
        )
      ) : (
        <Loaded load={agent}>{({ entries }) => <Entries entries={entries} />}</Loaded>
      )}
      {examined.map((entry, i) => (
        <ExamEntry key={entry.entryId} id={i === 0 ? "exams" : undefined} entry={entry} />
      ))}
      <UnrankedGames agent={spelled} />
    </Page>
  );
}

/** A link from a game names no entry, since a practice game has none. */
function nearest(
  entries: Schema<"Standing">[],
  { ruleset, track, model }: Record<string, string | undefined>,
): Schema<"Standing"> | undefined {
  if (!ruleset) return entries[0];
  const likeness = (entry: Schema<"Standing">): number =>
    4 * Number(entry.ruleset === ruleset) +
    2 * Number(entry.track === track) +
    Number((entry.modelId ?? undefined) === model);
  return entries.toSorted((one, other) => likeness(other) - likeness(one))[0];
}

function Entries({ entries }: { entries: Schema<"Standing">[] }): VNode {
  const [query, setQuery] = useQuery();
  const chosen = entries.find(({ entryId }) => entryId === query.entry) ?? nearest(entries, query);
  return (
    <>
      {entries.length > 1 && (
        <div class="row" role="group" aria-label="Entries">
          {entries.map((entry) => (
            <button
              key={entry.entryId}
              class="entry-choice"
              aria-pressed={entry === chosen}
              onClick={() => setQuery({ entry: entry.entryId, offset: undefined })}
            >
              <bdi>{entry.modelId ?? "no model id"}</bdi>
              <span class="muted">
                {entry.ruleset} · {entry.track} · {plural(entry.games, "game")}
              </span>
            </button>
          ))}
        </div>
      )}
      {chosen && !query.entry && query.ruleset && query.ruleset !== chosen.ruleset && (
        <Notice tone="info">
          This agent has no ranked game of {query.ruleset}. Its {chosen.ruleset} entry is shown.
        </Notice>
      )}
      {chosen && <Profile key={chosen.entryId} entryId={chosen.entryId} />}
    </>
  );
}
