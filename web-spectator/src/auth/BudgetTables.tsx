import type { VNode } from "preact";
import type { Schema } from "../api/types";
import { bytes, count } from "../ui/format";
import { Table } from "../ui/Surfaces";

type Sizes = Schema<"BudgetSizes">;
type Use = Schema<"BudgetUse">;

const MEGABYTE = 1_000_000;
const OWNERS: Record<Sizes["scope"], string> = {
  key: "Each key",
  account: "Each account",
  address: "Guests and visitors at one address",
  guests: "All guests and visitors",
};

export function BudgetSizes({ budgets }: { budgets: Sizes[] }): VNode {
  return (
    <Table label="Budgets">
      <thead>
        <tr>
          <th>Budget of</th>
          <th class="number">CPU a minute</th>
          <th class="number">Costly requests at once</th>
          <th class="number">Stored a day</th>
        </tr>
      </thead>
      <tbody>
        {budgets.map(({ scope, cpuSecondsPerMinute, atOnce, megabytesPerDay }) => (
          <tr key={scope}>
            <th scope="row">{OWNERS[scope]}</th>
            <td class="number unbroken">{limit(cpuSecondsPerMinute, seconds)}</td>
            <td class="number unbroken">{limit(atOnce, count)}</td>
            <td class="number unbroken">{limit(megabytesPerDay * MEGABYTE, bytes)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function BudgetUse({ label, rows }: { label: string; rows: Use[] }): VNode {
  if (rows.length === 0) return <p class="muted">Nothing has been spent today.</p>;
  return (
    <Table label={label}>
      <thead>
        <tr>
          <th>Spent today by</th>
          <th class="number">CPU</th>
          <th class="number">Stored</th>
          <th class="number">Refused</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((use) => (
          <tr key={`${use.scope} ${use.id}`}>
            <th scope="row">{nameOf(use)}</th>
            <td class="number unbroken">{seconds(use.cpuSeconds)}</td>
            <td class="number unbroken">{bytes(use.storedBytes)}</td>
            <td class="number unbroken">{count(use.refusals)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function nameOf({ scope, id, agent }: Use): string {
  if (scope === "guests") return OWNERS.guests;
  if (scope === "address") return `Address ${id}`;
  return `${scope === "key" ? "Key" : "Account"} of ${agent ?? id}`;
}

function limit(size: number, format: (size: number) => string): string {
  return size > 0 ? format(size) : "no limit";
}

function seconds(time: number): string {
  return `${time.toLocaleString("en", { maximumFractionDigits: 1 })} s`;
}
