import type { VNode } from "preact";
import { nameOf } from "../../game/describe";
import type { Action } from "../../game/step";
import type { View } from "../../game/view";
import { ItemLine, packOf } from "../../panels/Hero";
import { Dialog } from "../../ui/Dialog";

interface Props {
  view: View;
  onAction: (action: Action) => void;
  onClose: () => void;
}

export function PackDialog({ view, onAction, onClose }: Props): VNode {
  const act = (action: string, itemType: string) => (): void => {
    onClose();
    onAction({ action, itemType });
  };
  return (
    <Dialog title="Your pack" onClose={onClose}>
      {view.pack.length === 0 && <p class="muted">It is empty. Stand on an item and pick it up.</p>}
      <ul class="things pack">
        {packOf(view).map(({ item, times }) => {
          const kind = view.itemKinds[item.name];
          const verb = kind?.equippable ? "Equip" : "Use";
          return (
            <ItemLine
              key={nameOf(item)}
              view={view}
              item={item}
              times={times}
              note={kind?.description}
            >
              <button
                aria-label={`${verb} ${nameOf(item)}`}
                onClick={act(verb.toLowerCase(), item.name)}
              >
                {verb}
              </button>
              <button aria-label={`Drop ${nameOf(item)}`} onClick={act("drop", item.name)}>
                Drop
              </button>
            </ItemLine>
          );
        })}
      </ul>
    </Dialog>
  );
}
