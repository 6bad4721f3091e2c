import type { ComponentChildren, VNode } from "preact";
import { Icon } from "../../board/Icon";
import { describeEnding, nameOf } from "../../game/describe";
import { isPassed, pileAt, type View } from "../../game/view";
import { capitalised, plural } from "../../ui/format";
import { Arrow } from "../play/Arrow";
import { keyLabel } from "../play/keymap";
import type { Command, Controls } from "./useTrialControls";
import { WAYS } from "./walking";

const WELCOME = "Move with the arrows, or tap a tile.";

/** What just happened, over a button for every command. */
export function Pad({
  view,
  note,
  controls,
}: {
  view: View;
  note: string;
  controls: Controls;
}): VNode {
  const underfoot = pileAt(view, view.player.x, view.player.y)[0];
  const only = controls.usable.length === 1 ? controls.usable[0] : undefined;
  const kind = only && view.itemKinds[only.name];
  const news = view.turn === 0 ? WELCOME : view.log.map((line) => line.text).join(" ");
  return (
    <>
      <p class="news" role="status">
        {capitalised(note) || news || (underfoot && `Here: ${nameOf(underfoot)}.`)}
      </p>
      <div class="pad">
        {WAYS.map((way) => (
          <Key key={way} command={way} controls={controls} label={capitalised(way)}>
            <Arrow direction={way} />
          </Key>
        ))}
        <Key command="wait" controls={controls}>
          Wait
        </Key>
        <Key command="pickup" controls={controls} primary={Boolean(underfoot)}>
          Pick up
        </Key>
        <Key command="pack" controls={controls} label={only && `Use ${nameOf(only)}`}>
          {kind && <Icon of={(brush) => brush.item(kind)} />}Use
        </Key>
        <Key command="retry" controls={controls}>
          Retry
        </Key>
        <Key command="next" controls={controls}>
          New trial
        </Key>
        <Key command="solution" controls={controls}>
          Give up
        </Key>
      </div>
    </>
  );
}

/** How the attempt ended, and the ways on. It takes the pad's place, and leaves the board in view. */
export function Verdict(props: {
  view: View;
  gameId: string;
  controls: Controls;
  nextLabel: string;
}): VNode {
  const { view, controls } = props;
  const passed = isPassed(view);
  return (
    <div class={passed ? "verdict tone-good" : "verdict tone-bad"}>
      <div role="status">
        <strong>{passed ? "Passed" : "Failed"}</strong>
        <p>
          {passed ? `In ${plural(view.turn, "turn")}.` : whyFailed(view)}{" "}
          <a href={`/spectate/${props.gameId}`}>Replay</a>
        </p>
      </div>
      <div class="ways-on">
        <Key command="solution" controls={controls}>
          Solution
        </Key>
        <Key command="retry" controls={controls} primary={!passed}>
          Retry
        </Key>
        <Key command="next" controls={controls} primary={passed}>
          {props.nextLabel}
        </Key>
      </div>
    </div>
  );
}

function whyFailed({ outcome, causeOfDeath, trial, turn }: View): string {
  if (outcome.status === "in_progress") return "";
  if (outcome.status === "completed")
    return trial?.patrols.length
      ? "A guard caught you."
      : `${describeEnding("death", causeOfDeath)}.`;
  return turn === trial?.turnLimit
    ? "You ran out of turns."
    : `${describeEnding(outcome.reason, undefined)}.`;
}

function Key(props: {
  command: Command;
  controls: Controls;
  label?: string;
  primary?: boolean;
  children: ComponentChildren;
}): VNode {
  const { command, controls } = props;
  const moves = WAYS.some((way) => way === command);
  const leaves = command === "retry" || command === "next";
  return (
    <button
      class={props.primary ? "primary" : undefined}
      data-command={command}
      aria-label={props.label}
      disabled={!moves && !controls.can(command)}
      // A click leaves the focus where it was, so that Space goes on waiting.
      onMouseDown={(event) => event.preventDefault()}
      // The second click of a double click would give up the trial that the first one began.
      onClick={(event) => !(leaves && event.detail > 1) && controls.run(command)}
    >
      {props.children}
      {!moves && (
        <span class="key" aria-hidden="true">
          {keyLabel(controls.keyOf(command))}
        </span>
      )}
    </button>
  );
}
