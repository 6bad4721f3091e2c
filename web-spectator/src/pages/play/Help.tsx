import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../ui/Dialog";
import {
  ALL_COMMANDS,
  type Bindings,
  bound,
  type Command,
  COMMANDS,
  keyLabel,
  keyName,
  keysOf,
  unbound,
} from "./keymap";

const MODIFIERS = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock", "Dead"];

interface Props {
  bindings: Bindings;
  onChange: (bindings: Bindings) => void;
  onClose: () => void;
}

/** How to play, and the place to change the keys. */
export function Help({ bindings, onChange, onClose }: Props): VNode {
  const [listening, setListening] = useState<Command>();

  function capture(event: KeyboardEvent): void {
    if (!listening || MODIFIERS.includes(event.key)) return;
    setListening(undefined);
    if (event.key === "Tab") return;
    event.preventDefault();
    if (event.key !== "Escape") onChange(bound(bindings, listening, keyName(event)));
  }

  return (
    <Dialog title="How to play" onClose={onClose}>
      <p>
        Find the stairs down, and on the last floor the portal. Step into a monster to strike it, a
        door to open it, a boulder to push it. Click or tap a tile to travel there; you stop when
        danger shows. Strike smashes a rock or a boulder, and More lists all that a bot could choose
        now. Looking, the pack and this help cost no turn.
      </p>
      <p class="muted small">
        Press a key's button to remove it, or + to add one. Drag the board to look around, and
        scroll or pinch to zoom.
      </p>
      <dl class="keymap">
        {ALL_COMMANDS.map((command) => (
          <div key={command}>
            <dt>{COMMANDS[command][0]}</dt>
            <dd>
              {keysOf(command, bindings).map((key) => (
                <button
                  key={key}
                  class="compact mono"
                  aria-label={`Remove ${keyLabel(key)} from ${COMMANDS[command][0]}`}
                  onClick={() => onChange(unbound(bindings, key))}
                >
                  {keyLabel(key)}
                </button>
              ))}
              <button
                key="add"
                class="compact add"
                aria-label={`Add a key for ${COMMANDS[command][0]}`}
                aria-pressed={listening === command}
                onClick={(event) => {
                  event.currentTarget.focus();
                  setListening(command);
                }}
                onKeyDown={capture}
              >
                {listening === command ? "Press a key" : "+"}
              </button>
            </dd>
          </div>
        ))}
      </dl>
      <div class="row">
        <button onClick={() => onChange({})}>Restore the usual keys</button>
      </div>
    </Dialog>
  );
}
