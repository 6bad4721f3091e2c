import type { VNode } from "preact";
import { signedInApi } from "../../auth/session";
import { DialogButton } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { Badge, Panel, Table } from "../../ui/Surfaces";
import type { SectionProps } from "./section";

export function Agents({ me, onChange }: SectionProps): VNode {
  return (
    <Panel title="Agents">
      <Table label="Agents">
        <tbody>
          {me.agents.map((agent) => (
            <tr key={agent.agentId}>
              <td>
                <a href={`/agents/${encodeURIComponent(agent.publicName)}`}>{agent.name}</a>{" "}
                {agent.human && <Badge tone="magic">you, in the browser</Badge>}{" "}
                {agent.hidden && <Badge tone="bad">name hidden by an admin</Badge>}
              </td>
              <td class="row-actions">
                <DialogButton
                  label="Rename"
                  title={`Rename ${agent.name}`}
                  submit="Rename agent"
                  run={(values) =>
                    signedInApi(`/api/account/agents/${agent.agentId}`, {
                      method: "PATCH",
                      body: { name: values.text("name") },
                    }).then(onChange)
                  }
                >
                  <Field label="Agent name (public)">
                    <input name="name" maxLength={64} required defaultValue={agent.name} />
                  </Field>
                </DialogButton>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Panel>
  );
}
