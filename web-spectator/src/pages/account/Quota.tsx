import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { signedInApi } from "../../auth/session";
import { DialogButton } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { count, timeAgo } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Notice, Panel, Stats, Table } from "../../ui/Surfaces";
import type { SectionProps } from "./section";

/** The quota, which all of the account's keys share, and the games that hold it. */
export function Quota({ me, onChange }: SectionProps): VNode {
  const { gamesToday, gamesPerDay, openGames, concurrent, resetsAt } = me.usage;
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
          "Games today": `${count(gamesToday)} of ${count(gamesPerDay)}`,
          "Trials today": `${count(trialsToday)} of ${count(trialsPerDay)}`,
          "Exams today": `${count(examsToday)} of ${count(examsPerDay)}`,
          "Open now": `${count(openGames.length)} of ${count(concurrent)}`,
          Resets: (
            <time dateTime={resetsAt} title={new Date(resetsAt).toLocaleString()}>
              {timeAgo(resetsAt)}
            </time>
          ),
        }}
      />
      <p class="muted small">All your keys and agents share it. The day ends at midnight UTC.</p>
      {me.quotaRequest && (
        <Notice tone="info">Your request for a higher quota is with the admins.</Notice>
      )}
      <Loaded load={open}>
        {({ games }) => games.length > 0 && <OpenGames games={games} onChange={onChange} />}
      </Loaded>
    </Panel>
  );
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
                run={() =>
                  signedInApi(`/api/account/games/${game.gameId}/abandon`, { method: "POST" }).then(
                    onChange,
                  )
                }
              >
                <p>
                  Its slot is free at once. A ranked game counts with the score that it has now.
                </p>
              </DialogButton>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
