import { useState } from "preact/hooks";
import type { Point, View } from "../../game/view";
import { useKeys } from "../../ui/useKeys";
import { type Aim, aimAlong, aimAt, firstAim, rangeOf } from "./aiming";
import { type Bindings, type Command, commandOf, DIRECTIONS, isDirection, keyName } from "./keymap";
import type { Input, Table } from "./Table";

/** What the keys do just now. Only moving and shooting take a turn. */
export type Mode =
  | { is: "moving"; note?: string }
  | { is: "looking"; at: Point }
  | { is: "aiming"; aim: Aim }
  | { is: "pack" }
  | { is: "help" };

const MOVING: Mode = { is: "moving" };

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
  cancel: () => void;
}

/** Turns keys, buttons and taps into inputs. */
export function useControls(table: Table, view: View, bindings: Bindings): Controls {
  const [mode, setMode] = useState<Mode>(MOVING);
  const cancel = (): void => setMode(MOVING);

  function send(input: Input): void {
    cancel();
    table.send(input);
  }

  const shoot = (aim: Aim): void => send({ actions: [{ action: "ranged_attack", ...aim }] });

  function steer(direction: keyof typeof DIRECTIONS): void {
    const { x, y } = DIRECTIONS[direction];
    if (mode.is === "looking")
      setMode({ is: "looking", at: { x: mode.at.x + x, y: mode.at.y + y } });
    else if (mode.is === "aiming") setMode({ is: "aiming", aim: aimAlong(view, direction) });
    else send({ actions: [{ action: "move", direction }] });
  }

  function run(command: Command): void {
    const input = INPUTS[command];
    if (isDirection(command)) steer(command);
    else if (mode.is === "aiming" && (command === "shoot" || command === "enter")) shoot(mode.aim);
    else if (mode.is === "looking" && command === "enter") send({ click: [mode.at.x, mode.at.y] });
    else if (input) send(input);
    else if (command === "look")
      setMode(mode.is === "looking" ? MOVING : { is: "looking", at: view.player });
    else if (command === "pack" || command === "help") setMode({ is: command });
    else
      setMode(
        rangeOf(view) > 0
          ? { is: "aiming", aim: firstAim(view) }
          : { is: "moving", note: "Equip a bow to shoot." },
      );
  }

  function tap(tile: Point): void {
    if (mode.is === "looking") return setMode({ is: "looking", at: tile });
    if (mode.is !== "aiming") return send({ click: [tile.x, tile.y] });
    const aim = aimAt(view, tile);
    if (aim) shoot(aim);
  }

  useKeys((event) => {
    if (event.key === "Escape") cancel();
    const command = commandOf(keyName(event), bindings);
    // A held key walks no faster than the arena answers, so letting go stops at once.
    if (command && !(event.repeat && table.busy)) run(command);
    return command !== undefined;
  });
  return { mode, run, tap, cancel };
}
