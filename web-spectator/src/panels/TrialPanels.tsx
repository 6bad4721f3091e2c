import "./panels.css";
import type { VNode } from "preact";
import { Icon } from "../board/Icon";
import { fightersIn, guardColour, roundOf } from "../board/trialLayers";
import { nameOf } from "../game/describe";
import type { Trial, View } from "../game/view";
import { capitalised, plural } from "../ui/format";
import { Panel } from "../ui/Surfaces";
import { ItemLine, packOf } from "./Hero";

interface Props {
  view: View;
  trial: Trial;
}

/** All that a trial tells besides its board. What changes comes before the rules. */
export function TrialPanels({ view, trial }: Props): VNode {
  return (
    <>
      <Panel title="Goal">
        <p class="goal">{trial.goal}</p>
      </Panel>
      {trial.clues.length > 0 && (
        <Panel title="Clues">
          <ul class="sentences clues" aria-label="Clues">
            {trial.clues.map((clue) => (
              <li key={clue}>{capitalised(clue)}</li>
            ))}
          </ul>
        </Panel>
      )}
      {view.pack.length > 0 && (
        <Panel title="Pack">
          <ul class="things" aria-label="Pack">
            {packOf(view).map(({ item, times }) => (
              <ItemLine
                key={item.name}
                view={view}
                item={item}
                times={times}
                note={view.itemKinds[item.name]?.description}
              />
            ))}
          </ul>
        </Panel>
      )}
      <Panel title="Rules">
        <ul class="sentences" aria-label="Rules">
          {trial.rules.map((rule) => (
            <li key={rule}>{rule}</li>
          ))}
          {trial.rules.some((rule) => rule.includes("(X)")) && (
            <li>On this board, marked tiles (X) are red.</li>
          )}
          {Object.values(view.itemKinds).some(({ glyph }) => /[a-z]/.test(glyph)) && (
            <li>On this board, a potion shows the first letter of its colour.</li>
          )}
          <li>
            The limit is {plural(trial.turnLimit, "turn")}, or {plural(trial.callLimit, "call")} for
            a program.
          </li>
        </ul>
      </Panel>
      <Fighters view={view} />
      {trial.patrols.length > 0 && <Guards trial={trial} />}
    </>
  );
}

function Fighters({ view }: Pick<Props, "view">): VNode | null {
  const fighters = fightersIn(view);
  if (fighters.length === 0) return null;
  return (
    <Panel title="Monsters, in the order that they act">
      <ol class="things" aria-label="Monsters">
        {fighters.map(([id, monster]) => {
          const kind = view.monsterKinds[monster.name];
          return (
            <li key={id}>
              <b class="mono">{id}</b>
              <Icon of={(brush) => kind && brush.monster(kind)} />
              <span class="name">
                <span>
                  {nameOf(monster)}, {monster.hp} hp
                </span>
                <small>{kind?.description}</small>
              </span>
            </li>
          );
        })}
      </ol>
    </Panel>
  );
}

function Guards({ trial }: Pick<Props, "trial">): VNode {
  const tile = (at: number[]): string => `(${at.join(",")})`;
  return (
    <Panel title="Guards">
      <p class="muted">Small arrows trace each round, in its guard's colour.</p>
      <ul class="sentences" aria-label="Guards">
        {trial.patrols.map((patrol, index) => (
          <li key={index}>
            <b style={{ color: guardColour(index) }}>
              At {tile(patrol.position)}, facing {patrol.facing}.
            </b>{" "}
            It walks to {patrol.corners.map(tile).join(", ")}: a round of{" "}
            {plural(roundOf(patrol).length, "turn")}.
          </li>
        ))}
      </ul>
    </Panel>
  );
}
