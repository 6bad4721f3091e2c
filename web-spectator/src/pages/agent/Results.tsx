import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { compact, ENDINGS } from "../../ranking/figures";
import { count, plural, timeAgo, words } from "../../ui/format";
import { PAGE_SIZE, Paged, useOffset } from "../../ui/Pager";
import { Loaded } from "../../ui/States";
import { Badge, Panel, Table } from "../../ui/Surfaces";

/** Every ranked game of an entry, each with its replay. */
export function Results({ path }: { path: string }): VNode {
  const [offset, setOffset] = useOffset();
  const page = useLoad(
    (signal) => api<Schema<"EntryResults">>(path, { query: { offset, limit: PAGE_SIZE }, signal }),
    [path, offset],
  );
  const exports = (
    <>
      <a class="button compact" href={`${path}?limit=10000&format=csv`}>
        CSV
      </a>
      <a class="button compact" href={`${path}?limit=10000`}>
        JSON
      </a>
    </>
  );
  return (
    <Panel title="Ranked games" actions={exports}>
      <Loaded load={page}>
        {({ results, hasMore }) => (
          <Paged rows={results.length} offset={offset} hasMore={hasMore} onChange={setOffset}>
            <Table label="Ranked games">
              <thead>
                <tr>
                  <th>Replay</th>
                  <th class="number">Score</th>
                  <th class="number roomy">Par</th>
                  <th class="number roomy">Turns</th>
                  <th class="number roomy">Calls</th>
                  <th class="number roomy" title="Self-reported">
                    Tokens
                  </th>
                  <th class="roomy">When</th>
                  <th>Notes</th>
                </tr>
              </thead>
              <tbody>
                {results.map((result) => (
                  <ResultRow key={result.gameId} result={result} />
                ))}
              </tbody>
            </Table>
          </Paged>
        )}
      </Loaded>
    </Panel>
  );
}

function ResultRow({ result }: { result: Schema<"EntryResult"> }): VNode {
  const tokens = result.inputTokens + result.outputTokens;
  return (
    <tr class={result.exclusion ? "excluded-result" : undefined}>
      <td>
        <a href={`/spectate/${result.gameId}`}>
          {ENDINGS[result.ending]} on floor {result.floor}
        </a>
      </td>
      <td class="number">{result.score}</td>
      <td class="number roomy">{result.par ?? "–"}</td>
      <td class="number roomy">{count(result.turns)}</td>
      <td class="number roomy">{result.calls > 0 ? count(result.calls) : "–"}</td>
      <td class="number roomy">{tokens > 0 ? compact(tokens) : "–"}</td>
      <td class="unbroken muted roomy">{timeAgo(result.finishedAt)}</td>
      <td class="notes small">
        <div class="marks">
          {result.causeOfDeath && <span class="muted">killed by {words(result.causeOfDeath)}</span>}
          {result.assisted && <Badge tone="magic">macros</Badge>}
          {result.misses > 0 && (
            <Badge tone="warn">
              {plural(result.misses, "unreadable reply", "unreadable replies")}
            </Badge>
          )}
          {tokens > 0 && result.usageCalls < result.calls && (
            <Badge>tokens of {plural(result.usageCalls, "call")} only</Badge>
          )}
          {result.exclusion && <bdi class="tone-bad">excluded: {result.exclusion}</bdi>}
        </div>
      </td>
    </tr>
  );
}
