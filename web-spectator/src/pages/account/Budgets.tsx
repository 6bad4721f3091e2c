import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { BudgetSizes, BudgetUse } from "../../auth/BudgetTables";
import { signedInApi } from "../../auth/session";
import { Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";

export function Budgets(): VNode {
  const load = useLoad(
    (signal) => signedInApi<Schema<"AccountBudgets">>("/api/account/budgets", { signal }),
    [],
  );
  return (
    <Panel title="Budgets">
      <Loaded load={load}>
        {({ budgets, today }) => (
          <>
            <BudgetSizes budgets={budgets} />
            <BudgetUse label="Spent today" rows={today} />
          </>
        )}
      </Loaded>
      <p class="muted small">
        Past the storage budget your games go on, with their reasoning cut short.
      </p>
    </Panel>
  );
}
