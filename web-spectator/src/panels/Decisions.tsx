import "./panels.css";
import "./decisions.css";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { type Call, saidIn } from "../game/calls";
import { lastReasoned, type Row, type Run } from "../game/rows";
import type { Game } from "../game/step";
import { count, plural } from "../ui/format";
import { Panel } from "../ui/Surfaces";
import { CallDetails } from "./CallDetails";
import { RunLabel } from "./RunLabel";

/** More than fills the two lines that a closed row shows. */
const GIST_LENGTH = 300;

interface Props {
  game: Game;
  /** Newest first. */
  rows: Row[];
  turn: number;
  onSeek?: (turn: number) => void;
}

/** What the player did and said. The current row stays on top, and its text scrolls by itself. */
export function Decisions({ game, rows, turn, onSeek }: Props): VNode {
  const [opened, setOpened] = useState<string>();
  const [current, ...earlier] = rows;

  function parts({ key, call, run }: Row): { head: VNode; body: ComponentChildren } {
    const open = key === opened;
    const whole = open || key === current?.key;
    if (!call) {
      const source = whole ? lastReasoned(rows) : run;
      return {
        head: <RunHead run={run} />,
        body: <Said text={source?.reasoning} whole={whole} since={source !== run && source} />,
      };
    }
    const toggle = (): void => setOpened(open ? undefined : key);
    return {
      head: <CallHead call={call} turn={turn} open={open} onToggle={toggle} />,
      body: (
        <>
          {call.stop === "miss" && <p class="why">{call.stoppedBecause}</p>}
          <Said text={open ? call.reasoning : saidIn(call)} whole={whole} />
          {open && <CallDetails gameId={game.gameId} call={call} turn={turn} onSeek={onSeek} />}
        </>
      ),
    };
  }

  const now = current && parts(current);
  return (
    <Panel title="Actions and reasoning">
      {game.reasoningHidden && <p class="muted">An admin has hidden this game's reasoning.</p>}
      <div class="decisions">
        {now ? (
          <div class="decision now">
            {now.head}
            <Scroller key={current.key} label="Current reasoning">
              {now.body}
            </Scroller>
          </div>
        ) : (
          <p class="muted">No action yet.</p>
        )}
        {earlier.length > 0 && (
          <Scroller label="Earlier actions, newest first">
            <ol>
              {earlier.map((row) => {
                const { head, body } = parts(row);
                return (
                  <li key={row.key} class="decision">
                    {head}
                    <div>{body}</div>
                  </li>
                );
              })}
            </ol>
          </Scroller>
        )}
      </div>
    </Panel>
  );
}

function Scroller({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0} data-scrolls>
      {children}
    </div>
  );
}

function RunHead({ run }: { run: Run }): VNode {
  return (
    <div class="head">
      <span class="when">{run.first}</span>
      <RunLabel run={run} />
    </div>
  );
}

function CallHead(props: { call: Call; turn: number; open: boolean; onToggle: () => void }): VNode {
  const { call, turn } = props;
  const { turnsPlayed } = call;
  const shown = turn - call.turn;
  return (
    <button class="head" aria-expanded={props.open} onClick={props.onToggle}>
      <span class="when">{call.turn + 1}</span>
      <span class={call.choice === null ? "did missed" : "did"}>{call.choice ?? "miss"}</span>
      {turnsPlayed > 1 && (
        <span class="times">
          {shown < turnsPlayed && `${count(shown)} of `}
          {plural(turnsPlayed, "turn")}
        </span>
      )}
    </button>
  );
}

/** `since` is the earlier run that the text came with, if it is not this row's own. */
function Said(props: { text?: string | null; whole: boolean; since?: Run | false }): VNode | null {
  const { text, whole, since } = props;
  if (!text) return null;
  return (
    <p class={whole ? "said" : "said gist"}>
      {since && <span class="muted">At turn {count(since.first)}: </span>}
      {whole ? text.trim() : text.slice(0, GIST_LENGTH)}
    </p>
  );
}
