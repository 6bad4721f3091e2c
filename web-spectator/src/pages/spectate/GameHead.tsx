import type { ComponentChildren, VNode } from "preact";
import type { Game } from "../../game/step";
import { TRACKS } from "../../game/tracks";
import { agentLink } from "../../ranking/figures";
import { useTitle } from "../../ui/Page";

/** Who played what, between the game's state and its actions. */
export function GameHead(props: {
  game: Game;
  state: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  const { game } = props;
  useTitle(`${game.agent} in ${game.title}`);
  const kind = game.ranked ? "ranked" : !game.contest && "practice";
  const facts = [game.modelId, game.title, game.ruleset, kind];
  return (
    <>
      <h1>
        <a href={agentLink(game)}>{game.agent}</a>
      </h1>
      {props.state}
      <p class="about">
        {facts.filter(Boolean).join(" · ")}
        {" · "}
        <span title={`The player gets ${TRACKS[game.track]}`}>{game.track} track</span>
        {game.trial?.examId && (
          <>
            {" · "}
            <a href={`/exams/${game.trial.examId}`}>trial {game.trial.number} of an exam</a>
          </>
        )}
        {game.contest && (
          <>
            {" · "}
            <a href={`/contests/${game.contest.contestId}`}>
              dungeon {game.contest.number} of a contest
            </a>
          </>
        )}
        {game.forkedFrom && (
          <>
            {" · "}
            <a href={`/spectate/${game.forkedFrom.gameId}?turn=${game.forkedFrom.turn}`}>
              forked at turn {game.forkedFrom.turn}
            </a>
          </>
        )}
      </p>
      <div class="row">{props.children}</div>
    </>
  );
}
