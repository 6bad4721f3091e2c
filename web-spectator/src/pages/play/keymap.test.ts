import { expect, test } from "vitest";
import { ALL_COMMANDS, bound, commandOf, keyName, keysOf } from "./keymap";

test("no key has two commands, before or after a rebinding", () => {
  for (const bindings of [{}, bound(bound({}, "rest", "w"), "help", "w")]) {
    const keys = ALL_COMMANDS.flatMap((command) => keysOf(command, bindings));
    expect(new Set(keys).size).toBe(keys.length);
  }
});

test("neither Caps Lock nor Num Lock changes a key", () => {
  expect(commandOf(keyName({ key: "W", code: "KeyW" }), {})).toBe("north");
  expect(commandOf(keyName({ key: "Home", code: "Numpad7" }), {})).toBe("northwest");
});
