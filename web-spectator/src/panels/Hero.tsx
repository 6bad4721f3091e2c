import "./panels.css";
import type { ComponentChildren, VNode } from "preact";
import { Meter } from "../board/Hud";
import { Icon } from "../board/Icon";
import { nameOf } from "../game/describe";
import type { Item, View } from "../game/view";
import { words } from "../ui/format";
import { Badge, Panel } from "../ui/Surfaces";
import { type Stack, stacked } from "./stacking";

const HELPFUL = ["hasted", "hidden"];

/** The player's figures, equipment, pack and achievements. */
export function Hero({ view }: { view: View }): VNode {
  const { player } = view;
  const figures = {
    Attack: player.attack,
    Defense: player.defense,
    Level: player.level,
    Gold: player.gold,
    Food: player.food,
    Oil: player.oil > 0 ? player.oil : undefined,
    Gems: player.gems > 0 ? player.gems : undefined,
  };
  return (
    <>
      <Panel title="Player">
        <dl class="figures">
          {Object.entries(figures)
            .filter(([, value]) => value !== undefined)
            .map(([label, value]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
        </dl>
        {player.nextLevelAt > 0 && (
          <Meter
            label="Experience"
            tone="magic"
            value={player.experience}
            most={player.nextLevelAt}
          >{`${player.experience}/${player.nextLevelAt} xp`}</Meter>
        )}
        <div class="badges">
          {player.hungry && <Badge tone="warn">hungry</Badge>}
          {player.lampLit && <Badge tone="accent">lamp lit</Badge>}
          {Object.entries(player.statuses).map(([status, turns]) => (
            <Badge key={status} tone={HELPFUL.includes(status) ? "info" : "bad"}>
              {status} {turns}
            </Badge>
          ))}
        </div>
        <ul class="things" aria-label="Equipment">
          {player.weapon && <ItemLine view={view} item={player.weapon} note="wielded" />}
          {player.armor && <ItemLine view={view} item={player.armor} note="worn" />}
        </ul>
      </Panel>
      <Panel title={`Pack ${view.pack.length}/${view.packSize}`}>
        {view.pack.length === 0 && <p class="muted">Empty.</p>}
        <ul class="things" aria-label="Pack">
          {packOf(view).map(({ item, times }) => (
            <ItemLine key={nameOf(item)} view={view} item={item} times={times} />
          ))}
        </ul>
      </Panel>
      <Achievements earned={view.achievements} />
    </>
  );
}

/** The latest, over all of them. */
function Achievements({ earned }: { earned: View["achievements"] }): VNode {
  const latest = earned.at(-1);
  return (
    <Panel title={`Achievements ${earned.length}`}>
      {latest ? (
        <details>
          <summary class="tone-accent">{latest.description}</summary>
          <div class="badges">
            {earned.map(({ name, description }) => (
              <span key={name} class="badge tone-accent" title={description}>
                {words(name)}
              </span>
            ))}
          </div>
        </details>
      ) : (
        <p class="muted">None yet.</p>
      )}
    </Panel>
  );
}

/** The pack with like things together, in the order in which they were first picked up. */
export function packOf({ pack }: View): Stack<Item>[] {
  const names = pack.map(nameOf);
  return stacked(
    pack.toSorted((one, other) => names.indexOf(nameOf(one)) - names.indexOf(nameOf(other))),
    nameOf,
  );
}

export function ItemLine(props: {
  view: View;
  item: Item;
  times?: number;
  note?: string;
  children?: ComponentChildren;
}): VNode {
  const { item, times = 1 } = props;
  const kind = props.view.itemKinds[item.name];
  const facts = [
    kind?.attack && `+${kind.attack} attack`,
    kind?.defense && `+${kind.defense} defense`,
    props.note,
  ].filter(Boolean);
  return (
    <li title={kind?.description}>
      <Icon of={(brush) => kind && brush.item(kind)} />
      <span class="name">
        <span>
          {nameOf(item)}
          {times > 1 && ` ×${times}`}
        </span>
        <small>{facts.join(" · ")}</small>
      </span>
      {props.children}
    </li>
  );
}
