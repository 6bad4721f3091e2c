import type { VNode } from "preact";
import { api } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { quotaText } from "../../auth/quota";
import { ActionButton, DialogButton } from "../../ui/Actions";
import { timeAgo } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";
import { changeThen, Listing, useList, useSearch } from "./Listing";
import { quotaChange, QuotaFields } from "./quotas";
import { Who } from "./Who";

export function Waitlist(): VNode {
  return (
    <>
      <Waiting />
      <QuotaRequests />
      <SignUp />
    </>
  );
}

function Waiting(): VNode {
  const [q, search] = useSearch("Name, address or words");
  const list = useList<Schema<"Account">>("/api/admin/accounts", "accounts", {
    status: "pending",
    q,
  });
  return (
    <Listing
      title="Waiting to be let in"
      list={list}
      actions={search}
      empty="Nobody is waiting"
      columns={["Person", "Building", "Since", "Actions"]}
    >
      {(account) => (
        <tr key={account.accountId}>
          <Who account={account} />
          <td class="prose-cell">
            {account.building ?? <span class="muted">has not said yet</span>}
          </td>
          <td>{timeAgo(account.createdAt)}</td>
          <td class="row-actions">
            <ActionButton
              class="compact primary"
              run={() => list.change(`/accounts/${account.accountId}/approve`)}
            >
              Approve
            </ActionButton>
            <ActionButton
              class="compact danger"
              run={() => list.change(`/accounts/${account.accountId}/reject`)}
            >
              Reject
            </ActionButton>
          </td>
        </tr>
      )}
    </Listing>
  );
}

function QuotaRequests(): VNode {
  const list = useList<Schema<"Account">>("/api/admin/accounts", "accounts", { asking: true });
  const answer = (account: Schema<"Account">, body: object) =>
    list.change(`/accounts/${account.accountId}/quota`, { method: "PUT", body });
  return (
    <Listing
      title="Asking for a higher quota"
      list={list}
      empty="No requests"
      columns={["Person", "Request", "Quota", "Actions"]}
    >
      {(account) => (
        <tr key={account.accountId}>
          <Who account={account} />
          <td class="prose-cell">{account.quotaRequest}</td>
          <td>{quotaText(account)}</td>
          <td class="row-actions">
            <DialogButton
              class="compact primary"
              label="Set quota"
              title="The account's quota"
              submit="Save"
              run={(values) => answer(account, quotaChange(values, account))}
            >
              <QuotaFields of={account} />
            </DialogButton>
            <ActionButton class="compact danger" run={() => answer(account, {})}>
              Decline
            </ActionButton>
          </td>
        </tr>
      )}
    </Listing>
  );
}

function SignUp(): VNode {
  const terms = useLoad(() => api<Schema<"ArenaTerms">>("/api/arena"), []);
  return (
    <Panel title="The way in">
      <Loaded load={terms}>
        {({ openSignUp, mail }) => (
          <>
            <p>
              {openSignUp
                ? "Sign-up is open: whoever registers can play at once."
                : "New people wait until an admin approves them."}{" "}
              {mail
                ? "An approval is sent by e-mail."
                : "No mail server is set, so approvals are not mailed."}
            </p>
            <div class="row">
              <ActionButton
                run={() =>
                  changeThen(terms.reload)("/sign-up", {
                    method: "PUT",
                    body: { open: !openSignUp },
                  })
                }
              >
                {openSignUp ? "Use the waitlist" : "Open sign-up to all"}
              </ActionButton>
            </div>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
