import type { VNode } from "preact";
import type { Schema } from "../../api/types";

/** An account's person. While Keycloak is down, only the account's id is known. */
export function Who({ account }: { account: Schema<"Account"> }): VNode {
  return (
    <td>
      <a href={`/admin?tab=keys&q=${account.accountId}`} title="Show their keys">
        {account.username ?? account.accountId}
      </a>
      <div class="muted small">{account.email}</div>
    </td>
  );
}
