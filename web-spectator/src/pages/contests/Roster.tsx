import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ApiOptions } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { signedInApi } from "../../auth/session";
import { DialogButton } from "../../ui/Actions";
import { plural } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Table } from "../../ui/Surfaces";
import { AddTeams } from "./AddTeams";
import type { Summary } from "./contest";
import { NewKeys } from "./NewKeys";

export type Teams = Schema<"Roster">;
type Change = (path: string, options: ApiOptions) => Promise<void>;

/** Keys that were not put away yet, by contest. They outlast a visit to another page of the site. */
const unsaved = new Map<string, Teams[]>();

export function Roster({ contest, onChange }: { contest: Summary; onChange: () => void }): VNode {
  const path = `/api/organiser/contests/${contest.contestId}/roster`;
  const load = useLoad((signal) => signedInApi<Teams>(path, { signal }), [path]);
  const [issued, setIssued] = useState(unsaved.get(contest.contestId) ?? []);
  useEffect(() => void unsaved.set(contest.contestId, issued), [contest.contestId, issued]);
  const over = contest.status === "closing" || contest.status === "closed";
  const change: Change = async (team, options) => {
    const answer = await signedInApi<Teams>(path + team, options);
    if (answer.teams.some(({ key }) => key)) setIssued((earlier) => [...earlier, answer]);
    load.reload();
    onChange();
  };
  return (
    <>
      {issued.map((batch) => (
        <NewKeys
          key={batch}
          contest={contest}
          batch={batch}
          onDone={() => setIssued(issued.filter((other) => other !== batch))}
        />
      ))}
      <Loaded load={load}>
        {({ teams }) => (
          <>
            {!over && (
              <details key={teams.length} open={teams.length === 0}>
                <summary>Add teams</summary>
                <AddTeams
                  preview={(body) => signedInApi<Teams>(path, { body: { ...body, preview: true } })}
                  add={(body) => change("", { body })}
                />
              </details>
            )}
            {teams.length > 0 && (
              <details>
                <summary>The roster: {plural(teams.length, "team")}</summary>
                <Table label="Roster">
                  <tbody>
                    {teams.map((team) => (
                      <TeamRow key={team.teamId} team={team} change={change} />
                    ))}
                  </tbody>
                </Table>
              </details>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}

function TeamRow({ team, change }: { team: Teams["teams"][number]; change: Change }): VNode {
  return (
    <tr>
      <td class="entrant">
        <bdi>{team.name}</bdi>
      </td>
      <td class="mono">cra_…{team.hint}</td>
      <td class="row-actions">
        <DialogButton
          label="New key"
          title={`A new key for ${team.name}?`}
          submit="Replace key"
          run={() => change(`/${team.teamId}/key`, { method: "POST" })}
        >
          <p>The old key stops working. The team keeps its games.</p>
        </DialogButton>
        <DialogButton
          danger
          label="Remove"
          title={`Remove ${team.name}?`}
          submit="Remove team"
          run={() => change(`/${team.teamId}`, { method: "DELETE" })}
        >
          <p>Its key stops working. Games that it has played stay in the standings.</p>
        </DialogButton>
      </td>
    </tr>
  );
}
