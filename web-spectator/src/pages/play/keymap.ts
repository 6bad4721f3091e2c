import type { Point } from "../../game/view";

export const DIRECTIONS = {
  north: { x: 0, y: -1 },
  south: { x: 0, y: 1 },
  west: { x: -1, y: 0 },
  east: { x: 1, y: 0 },
  northwest: { x: -1, y: -1 },
  northeast: { x: 1, y: -1 },
  southwest: { x: -1, y: 1 },
  southeast: { x: 1, y: 1 },
} satisfies Record<string, Point>;

export type Direction = keyof typeof DIRECTIONS;

/** Each command's name in the help, and then its usual keys. */
export const COMMANDS = {
  north: ["North", "ArrowUp", "w", "k", "Numpad8"],
  south: ["South", "ArrowDown", "s", "j", "Numpad2"],
  west: ["West", "ArrowLeft", "a", "h", "Numpad4"],
  east: ["East", "ArrowRight", "d", "l", "Numpad6"],
  northwest: ["Northwest", "q", "y", "Numpad7"],
  northeast: ["Northeast", "e", "u", "Numpad9"],
  southwest: ["Southwest", "z", "b", "Numpad1"],
  southeast: ["Southeast", "c", "n", "Numpad3"],
  wait: ["Wait", ".", "Space", "Numpad5"],
  pickup: ["Pick up", "g", ","],
  enter: ["Take stairs", "Enter", "<"],
  descend: ["Go down", ">"],
  explore: ["Explore", "o"],
  fight: ["Fight", "f"],
  shoot: ["Shoot", "t"],
  rest: ["Rest", "r"],
  look: ["Look", "x"],
  pack: ["Pack", "i"],
  help: ["Help", "?"],
  strike: ["Strike", "v"],
  choices: ["More", "m"],
  undo: ["Undo", "Backspace"],
  restart: ["Restart", "Delete"],
} as const;

export type Command = keyof typeof COMMANDS;

/** The player's own keys, for the commands whose keys they changed. */
export type Bindings = Partial<Record<Command, string[]>>;

export const ALL_COMMANDS = Object.keys(COMMANDS) as Command[];

export function isDirection(command: Command): command is Direction {
  return command in DIRECTIONS;
}

/** The number pad goes by place, so that Num Lock makes no difference; letters go by what they type. */
export function keyName({ key, code }: Pick<KeyboardEvent, "key" | "code">): string {
  if (/^Numpad\d$/.test(code)) return code;
  if (key === " ") return "Space";
  return key.length === 1 ? key.toLowerCase() : key;
}

export function keysOf(command: Command, bindings: Bindings): readonly string[] {
  return bindings[command] ?? COMMANDS[command].slice(1);
}

export function commandOf(key: string, bindings: Bindings): Command | undefined {
  return ALL_COMMANDS.find((command) => keysOf(command, bindings).includes(key));
}

/** Takes a key from whichever command has it. */
export function unbound(bindings: Bindings, key: string): Bindings {
  const owner = commandOf(key, bindings);
  return owner
    ? { ...bindings, [owner]: keysOf(owner, bindings).filter((other) => other !== key) }
    : bindings;
}

export function bound(bindings: Bindings, command: Command, key: string): Bindings {
  const freed = unbound(bindings, key);
  return { ...freed, [command]: [...keysOf(command, freed), key] };
}

export function keyLabel(key: string): string {
  const arrows: Record<string, string> = {
    ArrowUp: "↑",
    ArrowDown: "↓",
    ArrowLeft: "←",
    ArrowRight: "→",
  };
  return arrows[key] ?? key.replace("Numpad", "pad ");
}
