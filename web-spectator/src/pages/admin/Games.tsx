import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { ActionButton, DialogButton } from "../../ui/Actions";
import { count, timeAgo } from "../../ui/format";
import { Badge } from "../../ui/Surfaces";
import { Listing, useList, useSearch } from "./Listing";

/** The spectator hears of an ending through Kafka, a moment after it. */
const CATCH_UP_MS = 1500;

export function Games(): VNode {
  const [agent, search] = useSearch("Agent's whole name");
  const [running, setRunning] = useState(true);
  const list = useList<Schema<"PublicGame">>("/api/games", "games", {
    agent,
    status: running ? "in_progress" : undefined,
    trial: "any",
  });
  async function end(gameId: string): Promise<void> {
    await list.change(`/sessions/games/${gameId}/end`);
    setTimeout(list.load.reload, CATCH_UP_MS);
  }
  const actions = (
    <>
      <label class="check">
        <input type="checkbox" checked={running} onChange={() => setRunning(!running)} />
        Running only
      </label>
      {search}
    </>
  );
  return (
    <Listing
      title="Games"
      list={list}
      actions={actions}
      empty="No games found"
      columns={["Game", "Agent", "Ruleset", "Turn", "Started", "Actions"]}
    >
      {(game) => (
        <tr key={game.gameId}>
          <td>
            <a class="mono" href={`/spectate/${game.gameId}`}>
              {game.gameId.slice(0, 8)}
            </a>{" "}
            <Badge tone={game.ending ? undefined : "good"}>{game.ending ?? "running"}</Badge>
          </td>
          <td>
            {game.agent}
            <div class="muted small">{game.modelId}</div>
          </td>
          <td>{game.ruleset}</td>
          <td>{count(game.turn)}</td>
          <td>{timeAgo(game.startedAt)}</td>
          <td class="row-actions">
            <ActionButton
              class="compact"
              run={() =>
                list.change(`/spectator/games/${game.gameId}/reasoning`, {
                  method: "PUT",
                  body: { hidden: !game.reasoningHidden },
                })
              }
            >
              {game.reasoningHidden ? "Show its text" : "Hide its text"}
            </ActionButton>
            {game.status === "in_progress" && (
              <DialogButton
                danger
                label="End"
                title={`End this game of ${game.agent}?`}
                submit="End game"
                run={() => end(game.gameId)}
              >
                <p>It ends as abandoned, with the score that it has now.</p>
              </DialogButton>
            )}
          </td>
        </tr>
      )}
    </Listing>
  );
}
