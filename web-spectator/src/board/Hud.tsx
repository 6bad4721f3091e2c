import type { VNode } from "preact";
import type { View } from "../game/view";
import { count } from "../ui/format";

export function Meter(props: {
  label: string;
  value: number;
  most: number;
  tone?: string;
  children?: string;
}): VNode {
  const { label, most } = props;
  const value = Math.max(0, Math.min(most, props.value));
  const tone = props.tone ?? (value * 3 <= most ? "bad" : value * 3 <= most * 2 ? "warn" : "good");
  return (
    <div
      class={`meter tone-${tone}`}
      role="meter"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={most}
      aria-valuenow={value}
    >
      <span class="meter-track">
        <span style={{ width: `${(100 * value) / most}%` }} />
      </span>
      {props.children && <b>{props.children}</b>}
    </div>
  );
}

/** What must be seen at a glance, laid over the board. */
export function Hud({ view }: { view: View }): VNode {
  const { player, floor } = view;
  return (
    <div class="hud">
      <Meter
        label="Hit points"
        value={player.hp}
        most={player.maxHp}
      >{`${Math.max(0, player.hp)}/${player.maxHp}`}</Meter>
      <div class="hud-floor">{floor.name}</div>
      <div class="hud-figures">
        <span>
          Floor {floor.number}/{floor.count}
        </span>
        <span>Turn {count(view.turn)}</span>
        <span>Score {view.score}</span>
      </div>
    </div>
  );
}
