import type { VNode } from "preact";
import { pileAt, tileAt, type View } from "../../game/view";
import { capitalised } from "../../ui/format";
import { rangeOf } from "./aiming";
import { type Bindings, type Command, COMMANDS, keyLabel, keysOf } from "./keymap";
import type { Controls, Mode } from "./useControls";

const EXITS = ["stairs_down", "stairs_up", "portal"];
const WELCOME =
  "Move with the arrows, or click or tap where you want to go. Step into a monster to strike it.";

interface Props {
  view: View;
  controls: Controls;
  bindings: Bindings;
  note: string;
}

/** A line that says what is going on, over a button for everything that a key does. */
export function ActionBar({ view, controls, bindings, note }: Props): VNode {
  const { mode } = controls;
  const { x, y } = view.player;
  const onExit = EXITS.includes(tileAt(view, x, y)?.terrain.role ?? "");
  const onItem = pileAt(view, x, y).length > 0;
  const commands: Command[] = [
    "explore",
    "fight",
    "shoot",
    "wait",
    "rest",
    "pickup",
    onExit ? "enter" : "descend",
    "pack",
    "look",
    "help",
  ];
  const urged = (command: Command): boolean =>
    (command === "pickup" && onItem) || command === "enter";
  const pressed: Partial<Record<Command, boolean>> = {
    look: mode.is === "looking",
    shoot: mode.is === "aiming",
  };
  return (
    <>
      <div class="prompt">
        {/* On a phone the log is out of sight. A screen reader has it from the log itself. */}
        <span class="latest" aria-hidden="true">
          {view.turn > 0 && view.log.map((line) => line.text).join(" ")}{" "}
        </span>
        <span role="status">
          {capitalised(prompt(mode) || note || (view.turn === 0 ? WELCOME : ""))}
        </span>
      </div>
      <div class="action-bar">
        {commands
          .filter((command) => command !== "shoot" || rangeOf(view) > 0)
          .map((command) => (
            <button
              key={command}
              class={urged(command) ? "primary" : undefined}
              aria-pressed={pressed[command]}
              // A click leaves the focus where it was, so that Space and Enter go on playing.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => controls.run(command)}
            >
              {COMMANDS[command][0]}
              <span class="key" aria-hidden="true">
                {keyLabel(keysOf(command, bindings)[0] ?? "")}
              </span>
            </button>
          ))}
        {mode.is === "aiming" && <button onClick={controls.cancel}>Cancel</button>}
      </div>
    </>
  );
}

function prompt(mode: Mode): string | undefined {
  if (mode.is === "looking")
    return "Looking: move the cursor or tap a tile. Enter goes there, Escape stops.";
  if (mode.is === "aiming")
    return `Aiming ${mode.aim.direction}: pick a direction and press Enter, or tap a tile in line. Escape stops.`;
  return mode.is === "moving" ? mode.note : undefined;
}
