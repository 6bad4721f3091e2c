import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { quotaText } from "../../auth/quota";
import { ShownOnce } from "../../auth/ShownOnce";
import { StatusBadge } from "../../auth/StatusBadge";
import { ActionButton, DialogButton, type Values } from "../../ui/Actions";
import { timeAgo } from "../../ui/format";
import { Badge } from "../../ui/Surfaces";
import { type Change, Listing, useList, useSearch } from "./Listing";
import { quotaChange, QuotaFields } from "./quotas";
import { Who } from "./Who";

type Account = Schema<"Account">;

export function Accounts(): VNode {
  const [q, search] = useSearch("Name, address or agent");
  const list = useList<Account>("/api/admin/accounts", "accounts", { q });
  return (
    <Listing
      title="Accounts"
      list={list}
      actions={search}
      empty="No accounts found"
      columns={["Person", "Status", "Quota", "Joined", "Actions"]}
    >
      {(account) => (
        <tr key={account.accountId}>
          <Who account={account} />
          <td>
            <StatusBadge status={account.status} />{" "}
            {account.admin && <Badge tone="magic">admin</Badge>}{" "}
            {account.organiser && <Badge tone="info">organiser</Badge>}
          </td>
          <td>{quotaText(account)}</td>
          <td>{timeAgo(account.createdAt)}</td>
          <Actions
            account={account}
            change={(path, options) =>
              list.change(`/accounts/${account.accountId}${path}`, options)
            }
          />
        </tr>
      )}
    </Listing>
  );
}

function Actions({ account, change }: { account: Account; change: Change }): VNode {
  const [password, setPassword] = useState<string>();
  const name = account.username ?? "this person";
  async function setRoles(values: Values): Promise<void> {
    for (const role of ["organiser", "admin"] as const) {
      const granted = values.flag(role);
      if (granted !== account[role])
        await change(`/${role}`, { method: "PUT", body: { [role]: granted } });
    }
  }
  return (
    <td class="row-actions">
      <DialogButton
        label="Quota"
        title={`Quota of ${name}`}
        submit="Save"
        run={(values) => change("/quota", { method: "PUT", body: quotaChange(values, account) })}
      >
        <p>All the account's keys share it. An empty field brings back the default.</p>
        <QuotaFields of={account} />
      </DialogButton>
      <DialogButton label="Roles" title={`Roles of ${name}`} submit="Save" run={setRoles}>
        <label class="check">
          <input type="checkbox" name="organiser" defaultChecked={account.organiser} />
          Organiser: makes contests, runs their own, and hands out keys to teams
        </label>
        <label class="check">
          <input type="checkbox" name="admin" defaultChecked={account.admin} />
          Admin: does all that this dashboard does, to other admins too
        </label>
      </DialogButton>
      <DialogButton
        label="Password"
        title={`Reset the password of ${name}?`}
        submit="Reset password"
        run={async () =>
          setPassword((await change<Schema<"TemporaryPassword">>("/password")).temporaryPassword)
        }
      >
        <p>They are signed out, and you get a temporary password to hand to them.</p>
      </DialogButton>
      {account.status === "active" ? (
        <DialogButton
          danger
          label="Suspend"
          title={`Suspend ${name}?`}
          submit="Suspend account"
          run={() => change("/suspend")}
        >
          <p>All their keys stop within five seconds, until you reinstate them.</p>
        </DialogButton>
      ) : account.status === "suspended" ? (
        <ActionButton class="compact" run={() => change("/reinstate")}>
          Reinstate
        </ActionButton>
      ) : (
        <ActionButton class="compact primary" run={() => change("/approve")}>
          Approve
        </ActionButton>
      )}
      {password && (
        <ShownOnce
          title="Temporary password"
          secret={password}
          onClose={() => setPassword(undefined)}
        />
      )}
    </td>
  );
}
