import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import { BudgetSizes, BudgetUse } from "../../auth/BudgetTables";
import { signedInApi } from "../../auth/session";
import { bytes } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Notice, Panel, Stats } from "../../ui/Surfaces";

const REFRESH_MS = 5000;

export function Budgets(): VNode {
  const load = useLoad(
    (signal) => signedInApi<Schema<"ArenaBudgets">>("/api/admin/budgets", { signal }),
    [],
    REFRESH_MS,
  );
  return (
    <Loaded load={load}>
      {({ budgets, disk, costliest }) => (
        <>
          <Panel title="Disk">
            <Stats
              figures={{
                Database: bytes(disk.databaseBytes),
                Free: `${bytes(disk.freeBytes)} of ${bytes(disk.totalBytes)}`,
                "Kept from guests": bytes(disk.reserveBytes),
              }}
            />
            {disk.freeBytes < disk.reserveBytes && (
              <Notice tone="bad">The disk is nearly full, so guests can start no games.</Notice>
            )}
          </Panel>
          <Panel title="Costliest callers">
            <BudgetUse label="Costliest callers" rows={costliest} />
          </Panel>
          <Panel title="Budgets">
            <BudgetSizes budgets={budgets} />
            <p class="muted small">They are settings of the gateway. A day ends at midnight UTC.</p>
          </Panel>
        </>
      )}
    </Loaded>
  );
}
