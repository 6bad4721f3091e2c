import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Icon } from "../../../board/Icon";
import { PRESSED_BUTTON } from "../../../board/layers";
import { capitalised, words } from "../../../ui/format";
import { coversAButton, layersOf } from "./Canvas";
import type { Paint } from "./sheet";

interface Props {
  paints: Paint[];
  /** By name, since a thing's symbol may change until the level has used it. */
  chosen: string | undefined;
  onChoose: (name: string | undefined) => void;
}

export function Palette({ paints, chosen, onChoose }: Props): VNode {
  // The arena lists a level's own legend first, but no button may move as it is used.
  const order = useRef<string[]>([]);
  order.current = [...new Set([...order.current, ...paints.map(({ name }) => name)])];
  const distinct = order.current.flatMap((name) => paints.find((each) => each.name === name) ?? []);
  const groups = {
    Terrain: distinct.filter((each) => !each.monster && each.items.length === 0),
    Monsters: distinct.filter((each) => each.monster),
    Items: distinct.filter((each) => !each.monster && each.items.length > 0),
  };
  return (
    <div class="palette">
      {Object.entries(groups).map(
        ([group, members], i) =>
          members.length > 0 && (
            <details key={group} open={i === 0}>
              <summary class="eyebrow">{group}</summary>
              {members.map((paint) => (
                <button
                  key={paint.name}
                  type="button"
                  style={coversAButton(paint) ? { background: PRESSED_BUTTON } : undefined}
                  aria-label={capitalised(words(paint.name))}
                  title={
                    paint.legendLine ? words(paint.name) : `${words(paint.name)} (${paint.symbol})`
                  }
                  aria-pressed={paint.name === chosen}
                  onClick={() => onChoose(paint.name === chosen ? undefined : paint.name)}
                >
                  <Icon of={(brush) => layersOf(brush, paint, { x: 0, y: 0 }).at(-1)} />
                </button>
              ))}
            </details>
          ),
      )}
    </div>
  );
}
