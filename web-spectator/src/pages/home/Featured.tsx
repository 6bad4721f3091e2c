import type { VNode } from "preact";
import { Hud } from "../../board/Hud";
import { Minimap } from "../../board/Minimap";
import { PlainBoard } from "../../board/PlainBoard";
import type { Row } from "../../game/rows";
import type { Game, Showing } from "../../game/step";
import { Banner } from "../../panels/Banner";
import { Decisions } from "../../panels/Decisions";
import { Log } from "../../panels/Log";

interface Props {
  game: Game;
  badge: VNode;
  showing: Showing | undefined;
  rows: Row[];
  pauseMs: number;
  /** Once the ending has been shown. */
  result: Game | undefined;
}

export function Featured({ game, badge, showing, rows, pauseMs, result }: Props): VNode {
  const view = showing?.step.view;
  const link = `/spectate/${game.gameId}`;
  return (
    <section class="featured" aria-label="Featured game">
      <PlainBoard key={game.gameId} view={view} pauseMs={pauseMs}>
        <a class="cover" href={link} aria-label={`Watch ${game.agent}`} />
        {view && <Hud view={view} />}
        {view && !view.trial && <Minimap view={view} />}
        {result && <Banner result={result} />}
      </PlainBoard>
      <div class="commentary">
        <div>
          <div class="row">
            {badge}
            <h2>
              <a href={link}>{game.agent}</a>
            </h2>
          </div>
          <p class="muted small">
            {[game.modelId, game.title, game.ruleset, `${game.track} track`]
              .filter(Boolean)
              .join(" · ")}
          </p>
          {view?.trial && <p class="small">{view.trial.goal}</p>}
        </div>
        {view && <Decisions key={game.gameId} game={game} rows={rows} turn={view.turn} />}
        {showing && <Log showing={showing} />}
      </div>
    </section>
  );
}
