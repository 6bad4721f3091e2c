import type { VNode } from "preact";
import { isPassed, type Trial, type View } from "../game/view";
import { count } from "../ui/format";

const FEW_TURNS = 3;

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

/** What must be seen at a glance, in a strip above the floor. */
export function Hud({ view }: { view: View }): VNode {
  if (view.trial) return <TrialHud view={view} trial={view.trial} />;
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

/** Only the figures that this trial uses. */
function TrialHud({ view, trial }: { view: View; trial: Trial }): VNode {
  const { player, outcome } = view;
  const running = outcome.status === "in_progress";
  const keys = view.pack.filter((item) => view.itemKinds[item.name]?.category === "key").length;
  const low = running && trial.turnLimit - view.turn <= FEW_TURNS;
  return (
    <div class="hud trial-hud">
      <span class={low ? "tone-warn" : undefined}>
        Turn {view.turn}/{trial.turnLimit}
      </span>
      {!running &&
        (isPassed(view) ? <b class="tone-good">Passed</b> : <b class="tone-bad">Failed</b>)}
      {running && player.maxHp > 1 && (
        <Meter
          label="Hit points"
          value={player.hp}
          most={player.maxHp}
        >{`${player.hp}/${player.maxHp}`}</Meter>
      )}
      {running && player.food !== undefined && <span>Food {player.food}</span>}
      {running && keys > 0 && <span class="tone-warn">Keys {keys}</span>}
    </div>
  );
}
