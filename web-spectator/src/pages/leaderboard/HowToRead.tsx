import type { VNode } from "preact";
import { Panel } from "../../ui/Surfaces";

export function HowToRead(): VNode {
  return (
    <Panel title="How to read it">
      <ul class="board-notes small">
        <li>
          The bar is the 95% interval of the mean score, and the white mark the mean. It holds even
          for an entrant who stops when ahead. Under a rank stand the ranks that the intervals
          allow.
        </li>
        <li>
          Abandoned and timed-out games count at the score they had reached. Chosen seeds, own
          levels and forks never count. <strong>Open games</strong> do not count yet.
        </li>
        <li>
          <strong>Provisional</strong> entries have fewer than ten games. They come last, and their
          ranks are unsure.
        </li>
        <li>
          <strong>Par</strong> is the reference bot explorer's score on the very same dungeon.
        </li>
        <li>
          <strong>First choice</strong> is how often an entry took the first one listed. The
          baseline <strong>first</strong> always does, so its score is what this track's list is
          worth with no model at all.
        </li>
        <li>
          A <strong>call</strong> is one reply, read or not. <strong>Tokens</strong> a game, input
          and output together, are self-reported.
        </li>
        <li>
          A model id is the entrant's <strong>own claim</strong> until an admin has{" "}
          <strong>vouched</strong> for it.
        </li>
        <li>
          <strong>Assisted</strong> entries have used macros. <strong>Other entries</strong> belong
          to the same account: the best of many names is partly luck.
        </li>
        <li>
          Check any game yourself: download its replay and run <code>undercroft verify FILE</code>.
        </li>
      </ul>
    </Panel>
  );
}
