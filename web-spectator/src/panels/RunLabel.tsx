import type { VNode } from "preact";
import type { Run } from "../game/rows";
import { count } from "../ui/format";

/** Such as "wait ×267". */
export function RunLabel({ run }: { run: Run }): VNode {
  return (
    <span class="did">
      {run.did}
      {run.last > run.first && <span class="times"> ×{count(run.last - run.first + 1)}</span>}
    </span>
  );
}
