import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { signedInApi } from "../../auth/session";
import { TRACKS } from "../../game/tracks";
import { ActionButton, DialogButton } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { count, timeAgo } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Badge, Panel } from "../../ui/Surfaces";
import { changeThen, Listing, useList, useSearch } from "./Listing";

type Entry = Schema<"Standing">;

const REBUILD_REFRESH_MS = 3000;

export function Leaderboard(): VNode {
  const [entry, setEntry] = useState<Entry>();
  return entry ? (
    <Results entry={entry} onBack={() => setEntry(undefined)} />
  ) : (
    <>
      <Entries onChoose={setEntry} />
      <Rebuild />
    </>
  );
}

function Entries({ onChoose }: { onChoose: (entry: Entry) => void }): VNode {
  const ranked = useLoad(() => api<Schema<"RankedRulesets">>("/api/leaderboard/rulesets"), []);
  const [chosen, choose] = useState<string>();
  const rulesets = ranked.data?.rulesets.map((found) => found.ruleset) ?? [];
  const ruleset = chosen ?? rulesets[0];
  const [track, chooseTrack] = useState("guided");
  const [agent, search] = useSearch("Agent's whole name");
  const list = useList<Entry>(
    agent ? `/api/agents/${encodeURIComponent(agent)}` : "/api/leaderboard",
    "entries",
    { ruleset, track },
  );
  const picker = !agent && rulesets.length > 1 && (
    <select
      aria-label="Ruleset"
      value={ruleset}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {rulesets.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
  const trackPicker = !agent && (
    <select
      aria-label="Track"
      value={track}
      onChange={(event) => chooseTrack(event.currentTarget.value)}
    >
      {Object.keys(TRACKS).map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
  return (
    <Listing
      title="Entries"
      list={list}
      actions={
        <>
          {picker}
          {trackPicker}
          {search}
        </>
      }
      empty={agent ? "No ranked agent has that name" : "No ranked games yet"}
      columns={["Agent", "Model", "Games", "Mean score", "Actions"]}
    >
      {(entry) => (
        <tr key={entry.entryId}>
          <td>
            {entry.agent}
            <div class="muted small">
              {entry.ruleset} · {entry.track}
            </div>
          </td>
          <td>
            {entry.modelId} {entry.vouched && <Badge tone="good">vouched</Badge>}
          </td>
          <td>
            {count(entry.games)}{" "}
            {entry.excluded > 0 && <Badge tone="warn">{entry.excluded} excluded</Badge>}
          </td>
          <td>{entry.meanScore.toFixed(1)}</td>
          <td class="row-actions">
            <ActionButton
              class="compact"
              run={() =>
                list.change(`/leaderboard/entries/${entry.entryId}/vouch`, {
                  method: "PUT",
                  body: { vouched: !entry.vouched },
                })
              }
            >
              {entry.vouched ? "Stop vouching" : "Vouch"}
            </ActionButton>
            <button class="compact" onClick={() => onChoose(entry)}>
              Results
            </button>
          </td>
        </tr>
      )}
    </Listing>
  );
}

function Results({ entry, onBack }: { entry: Entry; onBack: () => void }): VNode {
  const list = useList<Schema<"EntryResult">>(
    `/api/leaderboard/entries/${entry.entryId}/results`,
    "results",
    {},
  );
  const exclusion = (gameId: string) => `/leaderboard/games/${gameId}/exclusion`;
  return (
    <Listing
      title={`Results of ${entry.agent}`}
      list={list}
      actions={<button onClick={onBack}>All entries</button>}
      empty="No results"
      columns={["Game", "Score", "Ending", "Finished", "Excluded because", "Actions"]}
    >
      {(result) => (
        <tr key={result.gameId}>
          <td class="mono">
            <a href={`/spectate/${result.gameId}`}>{result.gameId.slice(0, 8)}</a>
          </td>
          <td>{result.score}</td>
          <td>{result.ending}</td>
          <td>{timeAgo(result.finishedAt)}</td>
          <td class="prose-cell">{result.exclusion}</td>
          <td class="row-actions">
            {result.exclusion === null ? (
              <DialogButton
                danger
                label="Exclude"
                title="Exclude this result?"
                submit="Exclude result"
                run={(values) =>
                  list.change(exclusion(result.gameId), {
                    method: "PUT",
                    body: { reason: values.text("reason") },
                  })
                }
              >
                <Field label="Reason (public)">
                  <input name="reason" maxLength={500} required />
                </Field>
              </DialogButton>
            ) : (
              <ActionButton
                class="compact"
                run={() => list.change(exclusion(result.gameId), { method: "DELETE" })}
              >
                Count again
              </ActionButton>
            )}
          </td>
        </tr>
      )}
    </Listing>
  );
}

function Rebuild(): VNode {
  const state = useLoad(
    () => signedInApi<Schema<"LeaderboardRebuild">>("/api/admin/leaderboard/rebuild"),
    [],
    REBUILD_REFRESH_MS,
  );
  const start = (
    <DialogButton
      label="Rebuild"
      title="Rebuild the leaderboard?"
      submit="Rebuild board"
      run={() => changeThen(state.reload)("/leaderboard/rebuild")}
    >
      <p>Every figure is worked out again from the stored games. Exclusions and vouching stay.</p>
    </DialogButton>
  );
  return (
    <Panel title="Rebuilding" actions={start}>
      <Loaded load={state}>
        {({ entries, pending }) => (
          <p>
            The board has {count(entries)} entries, of which {count(pending)} are still being
            recounted.
          </p>
        )}
      </Loaded>
    </Panel>
  );
}
