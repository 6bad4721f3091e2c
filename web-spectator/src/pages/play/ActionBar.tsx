import type { VNode } from "preact";
import { pileAt, tileAt, type View } from "../../game/view";
import { capitalised } from "../../ui/format";
import { rangeOf } from "./aiming";
import { Arrow } from "./Arrow";
import { type Bindings, type Command, COMMANDS, DIRECTIONS, keyLabel, keysOf } from "./keymap";
import type { Table } from "./Table";
import { type Controls, type Mode, smashes } from "./useControls";

const EXITS = ["stairs_down", "stairs_up", "portal"];
const HOW_TO_MOVE = "Move with the arrows, or pick a tile to go to.";
const HOW_TO_STRIKE = "Step into a monster to strike it.";
/** The characters that a phone's prompt has room for. */
const TWO_LINES = 85;

// prettier-ignore
const PAD = [
  "northwest", "north", "northeast",
  "west", "east",
  "southwest", "south", "southeast",
] as const;

interface Props {
  table: Table;
  view: View;
  controls: Controls;
  bindings: Bindings;
  lesson: string | undefined;
}

/** A line that says what is going on, over a button for everything that a key does. */
export function ActionBar({ table, view, controls, bindings, lesson }: Props): VNode {
  const { mode } = controls;
  const { x, y } = view.player;
  const onExit = EXITS.includes(tileAt(view, x, y)?.terrain.role ?? "");
  const commands: Command[] = [
    "explore",
    "fight",
    "strike",
    "shoot",
    "wait",
    "rest",
    "pickup",
    onExit ? "enter" : "descend",
    "pack",
    "look",
    "choices",
    "help",
  ];
  const urged: Partial<Record<Command, boolean>> = {
    pickup: pileAt(view, x, y).length > 0,
    enter: true,
    strike: mode.is === "moving" && table.note !== "" && smashes(table).length > 0,
  };
  const pressed: Partial<Record<Command, boolean>> = {
    look: mode.is === "looking",
    shoot: mode.is === "aiming",
    strike: mode.is === "striking",
  };
  const asking = mode.is === "looking" || mode.is === "aiming" || mode.is === "striking";
  const welcome = lesson ?? (view.fourWay ? HOW_TO_MOVE : `${HOW_TO_MOVE} ${HOW_TO_STRIKE}`);
  const said = capitalised(prompt(mode, table) || (view.turn === 0 ? welcome : ""));
  return (
    <>
      <div class={said.length > TWO_LINES ? "prompt long" : "prompt"}>
        <p>
          {/* On a phone the log is out of sight. A screen reader has it from the log itself. */}
          <span role="status">{said}</span>{" "}
          <span class="latest" aria-hidden="true">
            {view.turn > 0 && !asking && view.log.map((line) => line.text).join(" ")}
          </span>
        </p>
        {mode.is === "looking" && (
          <button class="compact" onClick={() => controls.run("enter")}>
            Go there
          </button>
        )}
        {asking && (
          <button class="compact" onClick={controls.cancel}>
            Cancel
          </button>
        )}
      </div>
      <div class="action-bar">
        <div class="compass">
          {PAD.map((direction) => {
            const way = DIRECTIONS[direction];
            return (
              <button
                key={direction}
                style={{ gridArea: `${way.y + 2} / ${way.x + 2}` }}
                aria-label={COMMANDS[direction][0]}
                hidden={view.fourWay && way.x !== 0 && way.y !== 0}
                onClick={() => controls.run(direction)}
              >
                <Arrow direction={direction} />
              </button>
            );
          })}
        </div>
        <div class="commands">
          {commands.map((command) => (
            <button
              key={command}
              class={urged[command] ? "primary" : undefined}
              aria-pressed={pressed[command]}
              disabled={command === "shoot" && rangeOf(view) === 0}
              onClick={() => controls.run(command)}
            >
              {COMMANDS[command][0]}
              <span class="key" aria-hidden="true">
                {keyLabel(keysOf(command, bindings)[0] ?? "")}
              </span>
            </button>
          ))}
        </div>
      </div>
    </>
  );
}

/** In words that hold for a keyboard, a mouse and a finger alike. */
function prompt(mode: Mode, table: Table): string {
  if (mode.note) return mode.note;
  if (mode.is === "looking") return "Looking: pick a tile.";
  if (mode.is === "striking") return "Strike where? Pick a direction, or a tile next to you.";
  if (mode.is === "aiming")
    return `Aiming ${mode.aim.direction}. Shoot again, or pick a direction or a tile in line.`;
  return table.note;
}
