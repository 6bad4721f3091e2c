import { useState } from "preact/hooks";
import { distance } from "../../game/describe";
import { type Point, pointOf, samePoint, tileAt, type View } from "../../game/view";
import { words } from "../../ui/format";
import { useKeys } from "../../ui/useKeys";
import { type Aim, aimAlong, aimAt, directionTo, firstAim, rangeOf } from "./aiming";
import {
  type Bindings,
  type Command,
  commandOf,
  type Direction,
  DIRECTIONS,
  isDirection,
  keyName,
} from "./keymap";
import type { Choice, Input, Table } from "./Table";

type Dialog = "pack" | "choices" | "help" | "menu" | "restarting" | "quitting";

/** What the keys do just now. `note` says why the last one did nothing. */
export type Mode = { note?: string } & (
  | { is: "moving"; smashing?: Choice }
  | { is: "looking"; at: Point }
  | { is: "aiming"; aim: Aim }
  | { is: "striking" }
  | { is: Dialog }
);

const MOVING: Mode = { is: "moving" };

/** A restart that would lose this many turns is asked about first. */
const TURNS_WORTH_ASKING = 100;

const INPUTS: Partial<Record<Command, Input>> = {
  wait: { actions: [{ action: "wait" }] },
  pickup: { actions: [{ action: "pickup" }] },
  enter: { actions: [{ action: "enter_portal" }] },
  descend: { key: ">" },
  explore: { key: "o" },
  fight: { key: "f" },
  rest: { key: "r" },
};

export interface Controls {
  mode: Mode;
  run: (command: Command) => void;
  tap: (tile: Point) => void;
  show: (dialog: Dialog) => void;
  cancel: () => void;
}

/** What the arena offers to smash next to the player. */
export function smashes(table: Table): Choice[] {
  return table.choices.filter(({ id }) => id.startsWith("smash:"));
}

/** Turns keys, buttons and taps into inputs. */
export function useControls(table: Table, view: View, bindings: Bindings): Controls {
  const [mode, setMode] = useState<Mode>(MOVING);
  const cancel = (): void => setMode(MOVING);
  const refuse = (note: string): void => setMode({ ...mode, note });

  function send(input: Input): void {
    cancel();
    table.send(input);
  }

  const shoot = (aim: Aim): void => send({ actions: [{ action: "ranged_attack", ...aim }] });
  const strike = (direction: Direction): void =>
    send({ actions: [{ action: "attack", direction }] });

  function steer(direction: Direction): void {
    const { x, y } = DIRECTIONS[direction];
    if (mode.is === "looking")
      setMode({ is: "looking", at: { x: mode.at.x + x, y: mode.at.y + y } });
    else if (mode.is === "aiming") setMode({ is: "aiming", aim: aimAlong(view, direction) });
    else if (mode.is === "striking") strike(direction);
    else send({ actions: [{ action: "move", direction }] });
  }

  function rewind(how: "undo" | "restart"): void {
    if (!table.game.practice) return refuse("A ranked game cannot be taken back.");
    const costly = how === "restart" && !table.over && view.turn >= TURNS_WORTH_ASKING;
    if (costly && mode.is !== "restarting") return setMode({ is: "restarting" });
    cancel();
    table.rewind(how);
  }

  function run(command: Command): void {
    const input = INPUTS[command];
    if (isDirection(command)) steer(command);
    else if (mode.is === "aiming" && (command === "shoot" || command === "enter")) shoot(mode.aim);
    else if (mode.is === "looking" && command === "enter") send({ click: [mode.at.x, mode.at.y] });
    else if (input) send(input);
    else if (command === "undo" || command === "restart") rewind(command);
    else if (command === "look")
      setMode(mode.is === "looking" ? MOVING : { is: "looking", at: view.player });
    else if (command === "strike") setMode(mode.is === "striking" ? MOVING : { is: "striking" });
    else if (command === "pack" || command === "choices" || command === "help")
      setMode({ is: command });
    else if (rangeOf(view) > 0) setMode({ is: "aiming", aim: firstAim(view) });
    else refuse("Equip a bow to shoot.");
  }

  function tap(tile: Point): void {
    if (mode.is === "looking") setMode({ is: "looking", at: tile });
    else if (mode.is === "aiming") tapToShoot(tile);
    else if (mode.is === "striking") tapToStrike(tile);
    else tapToGo(tile);
  }

  function tapToShoot(tile: Point): void {
    const aim = aimAt(view, tile);
    if (aim) shoot(aim);
    else if (distance(view.player, tile) > rangeOf(view))
      refuse(`That is too far: your bow reaches ${rangeOf(view)} tiles.`);
    else refuse("That is not in line: arrows fly straight or diagonally.");
  }

  function tapToStrike(tile: Point): void {
    const direction = directionTo(view.player, tile);
    if (direction) strike(direction);
    else refuse("You can strike only a tile next to you.");
  }

  /** A smash may spoil a puzzle, so the first tap on what will not move only offers it. */
  function tapToGo(tile: Point): void {
    const there = table.choices.filter(({ target }) => target && samePoint(pointOf(target), tile));
    const smash = there.length === 1 ? smashes(table).find((it) => it === there[0]) : undefined;
    if (!smash) send({ click: [tile.x, tile.y] });
    else if (mode.is === "moving" && mode.smashing === smash) send({ affordance: smash.id });
    else {
      const name = words(tileAt(view, tile.x, tile.y)?.prop?.name ?? "rock");
      const note = `The ${name} will not move. Pick it again to smash it.`;
      setMode({ is: "moving", smashing: smash, note });
    }
  }

  useKeys((event) => {
    if (event.key === "Escape") cancel();
    const command = commandOf(keyName(event), bindings);
    // A held key walks no faster than the arena answers, so letting go stops at once.
    if (command && !(event.repeat && table.busy)) run(command);
    return command !== undefined;
  });
  return { mode, run, tap, show: (is) => setMode({ is }), cancel };
}
