import "./panels.css";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Showing } from "../game/step";
import { Panel } from "../ui/Surfaces";
import { stacked } from "./stacking";

const MOST_LINES = 150;

/**
 * The game's messages. `spoken` is for turns that come one at a time: each brings the log back to
 * its newest line, and a screen reader reads that out.
 */
export function Log({ showing, spoken }: { showing: Showing; spoken?: boolean }): VNode {
  const { journal, step } = showing;
  const lines = journal.flatMap(({ turn, log }) =>
    log.map((line, i) => ({ ...line, turn, key: `${turn}.${i}` })),
  );
  const stacks = stacked(lines, (line) => line.text).slice(-MOST_LINES);
  // The oldest message may have been repeated before the turns that the journal holds.
  const uncounted = journal[0]?.turn === 0 ? undefined : lines[0];
  const scrollback = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (spoken) scrollback.current?.scrollTo(0, 0);
  }, [spoken, step.view.turn]);
  return (
    <Panel title="Log">
      <div
        ref={scrollback}
        class="scrollback"
        role="log"
        aria-label="Log"
        aria-live={spoken ? "polite" : "off"}
        tabIndex={0}
        data-scrolls
      >
        {stacks.length === 0 && <p class="muted">All has been quiet lately.</p>}
        <ol>
          {stacks.map(({ item, first, times }) => (
            <li key={first.key} class={item.turn === step.view.turn ? "now" : undefined}>
              <span class="when">{item.turn}</span>
              <span>
                <span class={`message tone-${item.tone}`}>{item.text}</span>
                {times > 1 && (
                  <span class="times">
                    {` ×${times}`}
                    {first === uncounted && " or more"}
                  </span>
                )}
              </span>
            </li>
          ))}
        </ol>
      </div>
    </Panel>
  );
}
