import type { VNode } from "preact";
import { useOutages } from "../api/outages";
import { Notice } from "../ui/Surfaces";

/** Names the parts that are down while the page still shows what they last said. */
export function OutageBanner(): VNode | null {
  const causes = useOutages();
  if (causes.length === 0) return null;
  return (
    <div class="outage">
      <Notice tone="warn">
        {causes.join(" ")} What you see may be out of date, and will catch up by itself.
      </Notice>
    </div>
  );
}
