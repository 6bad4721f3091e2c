import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { KeyChoices, keyChoices } from "../../auth/KeyChoices";
import { quotaText } from "../../auth/quota";
import { ShownOnce } from "../../auth/ShownOnce";
import { StatusBadge } from "../../auth/StatusBadge";
import { ActionButton, DialogButton, type Values } from "../../ui/Actions";
import { Field } from "../../ui/Field";
import { Badge } from "../../ui/Surfaces";
import { type Change, Listing, useList, useSearch } from "./Listing";
import { quotaChange, QuotaFields } from "./quotas";

type Key = Schema<"Key">;

export function Keys(): VNode {
  const [q, search] = useSearch("Agent, label or last digits");
  const list = useList<Key>("/api/admin/keys", "keys", { q });
  const [secret, setSecret] = useState<string>();
  async function create(values: Values): Promise<void> {
    setSecret(
      (
        await list.change<Key>("/keys", {
          body: { name: values.text("name"), ...settings(values) },
        })
      ).key,
    );
  }
  const actions = (
    <>
      {search}
      <DialogButton
        class="primary"
        label="New key"
        title="A key of the operator's"
        submit="Create key"
        run={create}
      >
        <Field label="Agent name (public)">
          <input name="name" maxLength={64} required />
        </Field>
        <Settings />
      </DialogButton>
    </>
  );
  return (
    <>
      <Listing
        title="Keys"
        list={list}
        actions={actions}
        empty="No keys found"
        columns={["Agent", "Key", "Status", "Quota", "Actions"]}
      >
        {(key) => <KeyRow key={key.keyId} of={key} change={list.change} />}
      </Listing>
      {secret && (
        <ShownOnce title="The new key" secret={secret} onClose={() => setSecret(undefined)} />
      )}
    </>
  );
}

function KeyRow({ of: key, change }: { of: Key; change: Change }): VNode {
  const path = `/keys/${key.keyId}`;
  async function approve(): Promise<void> {
    // A key waits either on its own or with its whole account.
    const { status } = await change<Key>(path, { method: "PATCH", body: { pending: false } });
    if (status === "pending")
      throw new Error("This key's account is on the waitlist. Approve it there.");
  }
  return (
    <tr>
      <td>
        {key.agent}
        {key.label && <div class="muted small">{key.label}</div>}
      </td>
      <td class="mono">cra_…{key.hint}</td>
      <td>
        <StatusBadge status={key.status} /> {key.practice && <Badge tone="info">practice</Badge>}
      </td>
      <td>{quotaText(key)}</td>
      <td class="row-actions">
        {key.status === "pending" && (
          <ActionButton class="compact primary" run={approve}>
            Approve
          </ActionButton>
        )}
        {key.status !== "revoked" && (
          <>
            <DialogButton
              label="Edit"
              title={`Key of ${key.agent}`}
              submit="Save"
              run={(values) => change(path, { method: "PATCH", body: settings(values, key) })}
            >
              <Settings of={key} />
            </DialogButton>
            <DialogButton
              danger
              label="Revoke"
              title={`Revoke this key of ${key.agent}?`}
              submit="Revoke key"
              run={() => change(path, { method: "DELETE" })}
            >
              <p>It stops working for good, within five seconds.</p>
            </DialogButton>
          </>
        )}
      </td>
    </tr>
  );
}

function Settings({ of }: { of?: Key }): VNode {
  return (
    <>
      <QuotaFields of={of} />
      <Field label="Seconds that a game waits for an action">
        <input
          type="number"
          name="timeoutSeconds"
          min={1}
          placeholder="default"
          defaultValue={of?.timeoutSeconds ?? undefined}
        />
      </Field>
      <KeyChoices of={of} admin />
    </>
  );
}

function settings(values: Values, before?: Key): Schema<"KeySettings"> {
  return {
    ...keyChoices(values, before),
    ...quotaChange(values, before),
    timeoutSeconds: values.number("timeoutSeconds"),
  };
}
