import type { VNode } from "preact";
import type { Tone } from "../../ui/Surfaces";

interface Bar {
  label: string;
  /** From 0 to 1. */
  share: number;
  text: string;
}

export function Bars({ bars, tone }: { bars: Bar[]; tone: Tone }): VNode {
  return (
    <dl class="bars">
      {bars.map(({ label, share, text }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <svg class={`tone-${tone}`} aria-hidden="true">
              <rect width={`${100 * share}%`} height="100%" />
            </svg>
            <span class="amount">{text}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
