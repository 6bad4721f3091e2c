import "./panels.css";
import type { VNode } from "preact";
import { Meter } from "../board/Hud";
import { Icon } from "../board/Icon";
import { bearing, distance, nameOf } from "../game/describe";
import { type Monster, pointOf, samePoint, type View } from "../game/view";
import { Panel } from "../ui/Surfaces";

const MOST_IN_VIEW = 6;

interface Props {
  view: View;
  /** On a revealed floor, the monster whose knowledge the board shows. */
  chosen?: string;
  onChoose?: (id: string | undefined) => void;
}

/** The monsters on the board, nearest first. */
export function Monsters({ view, chosen, onChoose }: Props): VNode {
  const monsters = Object.entries(view.monsters).sort(
    ([, one], [, other]) => distance(view.player, one) - distance(view.player, other),
  );
  const listed = view.minds ? monsters : monsters.slice(0, MOST_IN_VIEW);
  return (
    <Panel title={view.minds ? "What each monster knew" : "In view"}>
      {monsters.length === 0 && <p class="muted">No monster.</p>}
      {view.minds && (
        <p class="muted">
          Orange is what it saw, blue what it remembered, and the dashed line where it thought the
          player was.
        </p>
      )}
      <ul class="things" aria-label="Monsters">
        {listed.map(([id, monster]) => (
          <li key={id}>
            {view.minds ? (
              <button
                class="thing"
                aria-pressed={id === chosen}
                onClick={() => onChoose?.(id === chosen ? undefined : id)}
              >
                <Portrait view={view} monster={monster} note={belief(view, id)} />
              </button>
            ) : (
              <>
                <Portrait view={view} monster={monster} note={bearing(view.player, monster)} />
                <Meter
                  label={`Hit points of ${nameOf(monster)}`}
                  value={monster.hp}
                  most={monster.maxHp}
                />
              </>
            )}
          </li>
        ))}
      </ul>
      {listed.length < monsters.length && (
        <p class="muted">And {monsters.length - listed.length} further off.</p>
      )}
    </Panel>
  );
}

function Portrait({ view, monster, note }: { view: View; monster: Monster; note: string }): VNode {
  const kind = view.monsterKinds[monster.name];
  return (
    <>
      <Icon of={(brush) => kind && brush.monster(kind)} />
      <span class="name">
        <span class={kind?.boss ? "tone-bad" : undefined}>{nameOf(monster)}</span>
        <small>{[...new Set([monster.awareness, ...monster.statuses]), note].join(" · ")}</small>
      </span>
    </>
  );
}

function belief(view: View, id: string): string {
  const quarry = view.minds?.[id]?.quarry;
  if (!quarry) return "knew nothing";
  return samePoint(pointOf(quarry), view.player) ? "knew where" : "had lost track";
}
