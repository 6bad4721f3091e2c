import type { VNode } from "preact";
import { ApiError } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { quotaText } from "../../auth/quota";
import { signedInApi } from "../../auth/session";
import { DialogButton } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { count, timeAgo } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Notice, Panel, Stats, Table } from "../../ui/Surfaces";
import type { SectionProps } from "./section";

/** The quota, which all of the account's keys share, and the games that hold it. */
export function Quota({ me, keys, onChange }: SectionProps & { keys: Schema<"Key">[] }): VNode {
  const { gamesToday, openGames, resetsAt } = me.usage;
  const raised = keys.filter(
    (key) =>
      key.status === "active" &&
      (key.gamesPerDay > me.usage.gamesPerDay || key.concurrent > me.usage.concurrent),
  );
  const highest = (limit: "gamesPerDay" | "concurrent") =>
    Math.max(me.usage[limit], ...raised.map((key) => key[limit]));
  const { trialsToday, trialsPerDay, examsToday, examsPerDay } = me.usage;
  const open = useLoad(() => signedInApi<Schema<"OwnGameList">>("/api/account/games"), [openGames]);
  const ask = (
    <DialogButton
      label="Ask for more"
      title="Ask for a higher quota"
      submit="Send request"
      run={(values) =>
        signedInApi("/api/account/quota-request", {
          method: "PUT",
          body: { reason: values.text("reason") },
        }).then(onChange)
      }
    >
      <Field label="How much do you need, and what for?">
        <textarea
          name="reason"
          rows={3}
          maxLength={2000}
          required
          defaultValue={me.quotaRequest ?? ""}
        />
      </Field>
    </DialogButton>
  );
  return (
    <Panel title="Quota" actions={ask}>
      <Stats
        figures={{
          "Games today": used(gamesToday, highest("gamesPerDay")),
          "Trials today": used(trialsToday, trialsPerDay),
          "Exams today": used(examsToday, examsPerDay),
          "Open now": used(openGames.length, highest("concurrent")),
          Resets: (
            <time dateTime={resetsAt} title={new Date(resetsAt).toLocaleString()}>
              {timeAgo(resetsAt)}
            </time>
          ),
        }}
      />
      <p class="muted small">
        All your keys and agents share it, and a contest's games use none of it. The day ends at
        midnight UTC.
      </p>
      {raised.length > 0 && (
        <p class="muted small">
          {raised.map((key) => `The key cra_…${key.hint} may play ${quotaText(key)}. `)}
          Other keys stop when the account has played {quotaText(me.usage)}.
        </p>
      )}
      {me.quotaRequest && (
        <Notice tone="info">Your request for a higher quota is with the admins.</Notice>
      )}
      {me.quotaDeclinedAt && (
        <Notice tone="warn">
          An admin declined your request for a higher quota {timeAgo(me.quotaDeclinedAt)}. You may
          ask again.
        </Notice>
      )}
      <Loaded load={open}>
        {({ games }) =>
          games.length > 0 && (
            <OpenGames
              games={games}
              onChange={() => {
                open.reload();
                onChange();
              }}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}

/** A limit can be lowered below what is already used. */
function used(amount: number, limit: number): string {
  return amount > limit
    ? `${count(amount)} (limit ${count(limit)})`
    : `${count(amount)} of ${count(limit)}`;
}

/** A game that has just ended by itself is as good as abandoned. */
async function abandon(gameId: string): Promise<void> {
  try {
    await signedInApi(`/api/account/games/${gameId}/abandon`, { method: "POST" });
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 409) throw error;
  }
}

function OpenGames({
  games,
  onChange,
}: {
  games: Schema<"OwnGame">[];
  onChange: () => void;
}): VNode {
  return (
    <Table label="Open games">
      <thead>
        <tr>
          <th>Open game</th>
          <th>Agent</th>
          <th>Progress</th>
          <th>Started</th>
          <th class="row-actions">Actions</th>
        </tr>
      </thead>
      <tbody>
        {games.map((game) => (
          <tr key={game.gameId}>
            <td class="mono">
              <a href={`/spectate/${game.gameId}`}>{game.gameId.slice(0, 8)}</a>
            </td>
            <td>{game.agent}</td>
            <td>
              floor {game.floorReached}, turn {count(game.totalTurns)}
            </td>
            <td>{timeAgo(game.startedAt)}</td>
            <td class="row-actions">
              <DialogButton
                danger
                label="Abandon"
                title="Abandon this game?"
                submit="Abandon game"
                run={() => abandon(game.gameId).then(onChange)}
              >
                <p>
                  Its slot is free at once. A ranked or contest game counts with the score that it
                  has now.
                </p>
              </DialogButton>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
