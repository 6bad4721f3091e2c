import { useState } from "preact/hooks";
import type { Action } from "../../game/step";
import { type Item, type Point, samePoint, type View } from "../../game/view";
import { packOf } from "../../panels/Hero";
import { useStored } from "../../ui/storage";
import { useKeys } from "../../ui/useKeys";
import { type Bindings, commandOf, keyName, keysOf } from "../play/keymap";
import type { Table } from "../play/Table";
import { isOnAnItem, isWall, stepFrom, stepsTo, type Way, WAYS } from "./walking";

export type Command = Way | "wait" | "pickup" | "pack" | "retry" | "next" | "solution";

/** The keys of commands that /play lacks. Those that the two share keep the player's own keys. */
const OWN_KEYS = { retry: "r", next: "n", solution: "?" } as const;
const SHARED = [...WAYS, "wait", "pickup", "pack"] as const;

export interface Controls {
  dialog: "pack" | "rules" | "solution" | "give-up" | undefined;
  open: (dialog: Controls["dialog"]) => void;
  /** A tile that was tapped and not walked to, which the board then names. */
  cursor: Point | undefined;
  /** The kinds in the pack that can be used. */
  usable: Item[];
  can: (command: Command) => boolean;
  keyOf: (command: Command) => string;
  run: (command: Command) => void;
  act: (...actions: Action[]) => void;
  tap: (tile: Point) => void;
}

interface Options {
  table: Table;
  view: View;
  /** Another attempt is on its way, so this one takes no command. */
  stale: boolean;
  onRetry: () => void;
  onNext: () => void;
}

/** Turns keys, buttons and taps into a trial's actions. */
export function useTrialControls({ table, view, stale, onRetry, onNext }: Options): Controls {
  const [bindings = {}] = useStored<Bindings>("keys");
  const [dialog, open] = useState<Controls["dialog"]>();
  const [cursor, setCursor] = useState<Point>();
  const usable = packOf(view)
    .map(({ item }) => item)
    .filter((item) => view.itemKinds[item.name]?.category !== "key");

  function act(...actions: Action[]): void {
    setCursor(undefined);
    table.send({ actions });
  }

  /** Turns are few, so none is spent on a slip. With inputs in flight the view cannot tell. */
  function can(command: Command): boolean {
    if (command === "retry") return table.over || view.turn > 0;
    if (command === "next" || command === "solution") return true;
    if (table.over) return false;
    if (command === "pickup") return isOnAnItem(view);
    if (command === "pack") return usable.length > 0;
    return command === "wait" || !isWall(view, stepFrom(view.player, command));
  }

  function run(command: Command): void {
    if (stale || !(can(command) || table.busy)) return;
    if (command === "retry") onRetry();
    else if (command === "next") onNext();
    else if (command === "solution") open(table.over ? "solution" : "give-up");
    else if (command === "wait" || command === "pickup") act({ action: command });
    else if (command !== "pack") act({ action: "move", direction: command });
    else if (usable.length === 1 && !table.busy) act({ action: "use", itemType: usable[0]?.name });
    else open("pack");
  }

  function tap(tile: Point): void {
    if (stale || table.busy) return;
    if (samePoint(tile, view.player) && can("pickup")) return run("pickup");
    const steps = table.over || samePoint(tile, view.player) ? undefined : stepsTo(view, tile);
    if (steps) act(...steps.map((direction) => ({ action: "move", direction })));
    else setCursor(cursor && samePoint(cursor, tile) ? undefined : tile);
  }

  useKeys((event) => {
    const key = keyName(event);
    const command =
      SHARED.find((each) => each === commandOf(key, bindings)) ??
      (Object.keys(OWN_KEYS) as (keyof typeof OWN_KEYS)[]).find((each) => OWN_KEYS[each] === key);
    // Each press is one turn: a held key would spend more than was meant.
    if (command && !event.repeat) run(command);
    return command !== undefined;
  });

  const keyOf = (command: Command): string =>
    command === "retry" || command === "next" || command === "solution"
      ? OWN_KEYS[command]
      : (keysOf(command, bindings)[0] ?? "");
  return { dialog, open, cursor, usable, can, keyOf, run, act, tap };
}
