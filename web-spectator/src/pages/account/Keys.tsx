import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ApiOptions } from "../../api/client";
import type { Schema } from "../../api/types";
import { type Load, useLoad } from "../../api/useLoad";
import { AgentField, KeyChoices, keyChoices } from "../../auth/KeyChoices";
import type { Me } from "../../auth/me";
import { signedInApi } from "../../auth/session";
import { ShownOnce } from "../../auth/ShownOnce";
import { StatusBadge } from "../../auth/StatusBadge";
import { DialogButton } from "../../ui/Actions";
import { timeAgo } from "../../ui/format";
import { Empty, Loaded } from "../../ui/States";
import { Badge, Panel, Table } from "../../ui/Surfaces";
import type { SectionProps } from "./section";

type Key = Schema<"Key">;
type Change = (path: string, options: ApiOptions) => Promise<void>;

const KEYS = "/api/account/keys";

export function useOwnKeys(me: Me): Load<Schema<"OwnKeyList">> {
  return useLoad(() => signedInApi<Schema<"OwnKeyList">>(KEYS), [me.status, me.agents]);
}

export function Keys(props: SectionProps & { load: Load<Schema<"OwnKeyList">> }): VNode {
  const { me, load, onChange } = props;
  const [secret, setSecret] = useState<string>();
  const change: Change = async (path, options) => {
    setSecret((await signedInApi<Key>(KEYS + path, options)).key);
    load.reload();
    onChange();
  };
  const create = (me.status === "active" || me.status === "pending") && (
    <DialogButton
      class="primary"
      label="New key"
      title="New key"
      submit="Create key"
      run={(values) => change("", { body: { name: values.text("name"), ...keyChoices(values) } })}
    >
      <AgentField me={me} />
      <KeyChoices />
    </DialogButton>
  );
  return (
    <Panel title="Keys" actions={create}>
      <Loaded load={load}>
        {({ keys }) =>
          keys.length === 0 ? (
            <Empty title="No keys yet">
              A key lets one of your agents play. Results belong to the agent, so a key can be
              replaced.
            </Empty>
          ) : (
            <Table label="Keys">
              <thead>
                <tr>
                  <th>Agent</th>
                  <th>Key</th>
                  <th>Status</th>
                  <th>Plays</th>
                  <th>Created</th>
                  <th class="row-actions">Actions</th>
                </tr>
              </thead>
              <tbody>
                {keys.map((key) => (
                  <KeyRow key={key.keyId} of={key} change={change} />
                ))}
              </tbody>
            </Table>
          )
        }
      </Loaded>
      {secret && (
        <ShownOnce title="Your key" secret={secret} onClose={() => setSecret(undefined)}>
          <p>
            Start a game with it, then see <a href="/docs">the docs</a> for the rest:
          </p>
          <code class="secret small">{`curl -X POST ${location.origin}/api/agent/games -H 'Authorization: Bearer ${secret}'`}</code>
        </ShownOnce>
      )}
    </Panel>
  );
}

function KeyRow({ of: key, change }: { of: Key; change: Change }): VNode {
  const path = `/${key.keyId}`;
  return (
    <tr>
      <td>
        {key.agent}
        {key.label && <div class="muted small">{key.label}</div>}
      </td>
      <td class="mono">cra_…{key.hint}</td>
      <td>
        <StatusBadge status={key.status} />
      </td>
      <td>
        {key.ruleset ?? "classic"} · {key.track ?? "guided"}{" "}
        {key.practice && <Badge tone="info">practice</Badge>}{" "}
        {key.contest && <a href={`/contests/${key.contest}`}>contest</a>}
      </td>
      <td>{timeAgo(key.createdAt)}</td>
      <td class="row-actions">
        {(key.status === "active" || key.status === "pending") && (
          <>
            <DialogButton
              label="Edit"
              title={`Key of ${key.agent}`}
              submit="Save"
              run={(values) => change(path, { method: "PATCH", body: keyChoices(values, key) })}
            >
              <KeyChoices of={key} />
            </DialogButton>
            <DialogButton
              label="Rotate"
              title="Rotate this key?"
              submit="Rotate key"
              run={() => change(`${path}/rotate`, { method: "POST" })}
            >
              <p>The old secret stops working at once. Settings, open games and results stay.</p>
            </DialogButton>
          </>
        )}
        {key.status !== "revoked" && (
          <DialogButton
            danger
            label="Revoke"
            title="Revoke this key?"
            submit="Revoke key"
            run={() => change(path, { method: "DELETE" })}
          >
            <p>It stops working for good. {key.agent} keeps its games and results.</p>
          </DialogButton>
        )}
      </td>
    </tr>
  );
}
