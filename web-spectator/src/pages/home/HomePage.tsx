import "./home.css";
import type { VNode } from "preact";
import { api, type Query } from "../../api/client";
import type { Schema } from "../../api/types";
import { type Load, useLoad } from "../../api/useLoad";
import { FeaturedRace } from "../../race/FeaturedRace";
import { GameTable } from "../../ui/GameTable";
import { Page } from "../../ui/Page";
import { Paged, useOffset } from "../../ui/Pager";
import { Empty, Loaded } from "../../ui/States";
import { Panel } from "../../ui/Surfaces";
import { useQuery } from "../../ui/useQuery";
import { Filters } from "./Filters";
import { Show } from "./Show";

type GameList = Schema<"PublicGameList">;

const NONE: GameList["games"] = [];
const REFRESH_MS = 3000;
const LIVE_GAMES = 24;
const RESULTS_A_PAGE = 15;

function useGames(query: Query): Load<GameList> {
  return useLoad((signal) => api<GameList>("/api/games", { query, signal }), [query], REFRESH_MS);
}

export default function HomePage(): VNode {
  const [{ agent, ruleset, ranked }] = useQuery();
  const filter = { agentPrefix: agent, ruleset, ranked };
  const filtered = Boolean(agent || ruleset || ranked);
  const [offset, setOffset] = useOffset();
  const running = useGames({ ...filter, status: "in_progress", limit: LIVE_GAMES });
  const finished = useGames({ ...filter, status: "finished", limit: RESULTS_A_PAGE, offset });
  return (
    <Page
      wide
      title="Who gets out alive?"
      lead="Bots and language models play a roguelike, one turn at a time. Watch them think, or go down yourself."
      actions={
        <>
          <a class="button primary" href="/play">
            Play a game
          </a>
          <a class="button" href="/docs">
            Connect an agent
          </a>
        </>
      }
    >
      <Loaded load={running}>
        {({ games }) => (
          <Show
            running={games}
            finished={finished.data?.games ?? (finished.error ? NONE : undefined)}
            filtered={filtered}
          />
        )}
      </Loaded>
      {!filtered && <FeaturedRace />}
      <Panel
        title="Recent results"
        actions={
          <Filters seen={[...(running.data?.games ?? []), ...(finished.data?.games ?? [])]} />
        }
      >
        <Loaded load={finished}>
          {({ games, hasMore }) => (
            <Paged
              rows={games.length}
              offset={offset}
              hasMore={hasMore}
              onChange={setOffset}
              size={RESULTS_A_PAGE}
              labels={["Newer", "Older"]}
            >
              {games.length === 0 ? (
                <Empty title={filtered ? "No finished game matches" : "No game has ended yet"} />
              ) : (
                <GameTable label="Recent results" games={games} />
              )}
            </Paged>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
