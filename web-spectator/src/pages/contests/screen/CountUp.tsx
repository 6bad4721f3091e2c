import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { count } from "../../../ui/format";

const STEP_MS = 50;
/** Each step covers this share of what is left, so the count slows as it arrives. */
const EASING = 0.2;

/** A number that runs up to its new value. */
export function CountUp({ to }: { to: number }): VNode {
  const [shown, show] = useState(to);
  const runs = shown < to && !matchMedia("(prefers-reduced-motion: reduce)").matches;
  useEffect(() => {
    if (!runs) return show(to);
    const timer = setTimeout(() => show(shown + Math.ceil((to - shown) * EASING)), STEP_MS);
    return () => clearTimeout(timer);
  }, [runs, shown, to]);
  return <>{count(runs ? shown : to)}</>;
}
