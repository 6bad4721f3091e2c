import "./panels.css";
import type { ComponentChildren, VNode } from "preact";
import { describeAction } from "../game/describe";
import type { Showing } from "../game/step";
import { Panel } from "../ui/Surfaces";
import { stacked } from "./stacking";

const MOST_LINES = 150;
const MOST_DECISIONS = 60;

/** The game's messages. `spoken` has a screen reader read each new one out. */
export function Log({ showing, spoken }: { showing: Showing; spoken?: boolean }): VNode {
  const lines = showing.journal.flatMap(({ turn, log }) =>
    log.map((line, i) => ({ ...line, turn, key: `${turn}.${i}` })),
  );
  const stacks = stacked(lines, (line) => line.text).slice(-MOST_LINES);
  return (
    <Panel title="Log">
      <div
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
            <Line key={first.key} turn={item.turn} now={showing.step.view.turn}>
              <span class={`message tone-${item.tone}`}>{item.text}</span>
              <Times times={times} />
            </Line>
          ))}
        </ol>
      </div>
    </Panel>
  );
}

/** Each action, and what the agent said with it. */
export function Decisions({ showing, hidden }: { showing: Showing; hidden?: boolean }): VNode {
  const decisions = showing.journal.flatMap(({ turn, action, reasoning }) =>
    action ? [{ turn, did: describeAction(action), reasoning }] : [],
  );
  const stacks = stacked(decisions, ({ did, reasoning }) => `${did}\n${reasoning ?? ""}`).slice(
    -MOST_DECISIONS,
  );
  return (
    <Panel title="Actions and reasoning">
      {hidden && <p class="muted">An admin has hidden this game's reasoning.</p>}
      <div
        class="scrollback decisions"
        role="group"
        aria-label="Actions and reasoning"
        tabIndex={0}
        data-scrolls
      >
        {stacks.length === 0 && <p class="muted">No action yet.</p>}
        <ol>
          {stacks.map(({ item, first, times }) => (
            <Line key={first.turn} turn={item.turn} now={showing.step.view.turn}>
              <span class="did">
                {item.did}
                <Times times={times} />
              </span>
              {item.reasoning && <span class="said">{item.reasoning}</span>}
            </Line>
          ))}
        </ol>
      </div>
    </Panel>
  );
}

function Line({
  turn,
  now,
  children,
}: {
  turn: number;
  now: number;
  children: ComponentChildren;
}): VNode {
  return (
    <li class={turn === now ? "now" : undefined}>
      <span class="when">{turn}</span>
      <span>{children}</span>
    </li>
  );
}

function Times({ times }: { times: number }): VNode | null {
  return times > 1 ? <span class="times"> ×{times}</span> : null;
}
