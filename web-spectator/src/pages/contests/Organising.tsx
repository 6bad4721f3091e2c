import type { VNode } from "preact";
import { useLocation } from "preact-iso/router";
import type { ApiOptions } from "../../api/client";
import type { Me } from "../../auth/me";
import { signedInApi } from "../../auth/session";
import { DialogButton } from "../../ui/Actions";
import { CopyButton } from "../../ui/CopyButton";
import { Panel } from "../../ui/Surfaces";
import type { Contest } from "./contest";
import { EditContest } from "./ContestForm";
import { Roster } from "./Roster";

/** What only the contest's organiser, or an admin, sees. */
export function Organising(props: { contest: Contest; me: Me; onChange: () => void }): VNode {
  const { contest, me, onChange } = props;
  const { route } = useLocation();
  const path = `/api/organiser/contests/${contest.contestId}`;
  const send = (action: string, options: ApiOptions) =>
    signedInApi(path + action, options).then(onChange);
  const played = contest.standings.some((row) => row.games > 0 || row.playing);
  const actions = (
    <>
      <CopyButton text={contest.contestUrl} label="Copy link" />
      <EditContest
        contest={contest}
        admin={me.admin}
        change={(body) => send("", { method: "PATCH", body })}
      />
      {contest.status === "scheduled" && (
        <DialogButton
          class="primary"
          label="Open now"
          title="Open the contest now?"
          submit="Open contest"
          run={() => send("", { method: "PATCH", body: { opensAt: contest.asOf } })}
        >
          <p>From now on, each game that an entrant's bot starts counts. The closing time stays.</p>
        </DialogButton>
      )}
      {contest.status === "open" && (
        <DialogButton
          danger
          class="danger"
          label="Close now"
          title="Close the contest now?"
          submit="Close contest"
          run={() => send("/close", { method: "POST" })}
        >
          <p>
            Running games end at the score reached, and all results become public. This cannot be
            undone.
          </p>
        </DialogButton>
      )}
      {!played && (
        <DialogButton
          danger
          class="danger"
          label="Delete"
          title="Delete the contest?"
          submit="Delete contest"
          run={() => signedInApi(path, { method: "DELETE" }).then(() => route("/contests", true))}
        >
          <p>It is gone for good. A contest in which anyone has played cannot be deleted.</p>
        </DialogButton>
      )}
    </>
  );
  return (
    <Panel title="Organise" actions={actions}>
      {contest.entry === "roster" && <Roster contest={contest} onChange={onChange} />}
    </Panel>
  );
}
