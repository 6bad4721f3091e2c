import type { VNode } from "preact";
import { Meter } from "../../board/Hud";
import { PlainBoard } from "../../board/PlainBoard";
import { trialName } from "../../game/describe";
import type { Game } from "../../game/step";
import type { View } from "../../game/view";
import { count } from "../../ui/format";

interface Props {
  game: Game;
  view: View | undefined;
  /** Why its board no longer moves. */
  still: string | false;
}

export function SmallGame({ game, view, still }: Props): VNode {
  return (
    <li class={still ? "small-game still" : "small-game"}>
      <PlainBoard view={view} pauseMs={0} />
      <Meter
        label={`Hit points of ${game.agent}`}
        value={view?.player.hp ?? 0}
        most={view?.player.maxHp ?? 1}
      />
      <a href={`/spectate/${game.gameId}`}>{game.agent}</a>
      <span class="muted">
        {game.trial
          ? trialName(game.trial)
          : `${game.ruleset.replace(/@.*/, "")} · floor ${view?.floor.number ?? game.floor}`}{" "}
        · {still || `turn ${count(view?.turn ?? game.turn)}`}
      </span>
    </li>
  );
}
