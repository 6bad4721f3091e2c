import type { VNode } from "preact";
import { api, withQuery } from "../../api/client";
import type { Schema } from "../../api/types";
import { useLoad } from "../../api/useLoad";
import {
  compact,
  ENDINGS,
  entryLink,
  percent,
  signed,
  tenths,
  tokensPerGame,
} from "../../ranking/figures";
import { Exclusions, Marks } from "../../ranking/Marks";
import { rankRange } from "../../ranking/Rank";
import { CopyButton } from "../../ui/CopyButton";
import { count, plural, words } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Panel, Stats } from "../../ui/Surfaces";
import { Bars } from "./Bars";
import { OpenGames } from "./OpenGames";
import { GAMES_FOR_CAUSES, RecurringCauses } from "./RecurringCauses";
import { Results } from "./Results";
import { ScoreHistory } from "./ScoreHistory";

type Standing = Schema<"Standing">;
type Insight = Schema<"EntryInsight">;

/** All that is known of one entry. */
export function Profile({ entryId }: { entryId: string }): VNode {
  const path = `/api/leaderboard/entries/${entryId}`;
  const profile = useLoad((signal) => api<Schema<"EntryProfile">>(path, { signal }), [path]);
  return (
    <Loaded load={profile}>
      {({ entry, insight, openGames }) => (
        <>
          <Summary entry={entry} insight={insight} />
          <OpenGames games={openGames} />
          {insight.games > 0 && <ScoreHistory insight={insight} resultsPath={`${path}/results`} />}
          {insight.games > 0 && <Habits insight={insight} />}
          {insight.games > 0 && (
            <RecurringCauses
              title="What keeps going wrong"
              source={path}
              games={(signal) => countedGames(`${path}/results`, signal)}
            />
          )}
          <Results path={`${path}/results`} />
          <ReadmeBadge entry={entry} path={`${path}/badge.svg`} />
        </>
      )}
    </Loaded>
  );
}

async function countedGames(path: string, signal: AbortSignal): Promise<string[]> {
  const query = { limit: GAMES_FOR_CAUSES };
  const { results } = await api<Schema<"EntryResults">>(path, { query, signal });
  return results.filter((result) => !result.exclusion).map((result) => result.gameId);
}

function Figure({ value, note }: { value: string; note: string }): VNode {
  return (
    <>
      {value}
      <span class="stat-note">{note}</span>
    </>
  );
}

function Summary({ entry, insight }: { entry: Standing; insight: Insight }): VNode {
  const { vsPar } = insight;
  const range = rankRange(entry);
  const board = withQuery("/leaderboard", {
    ruleset: entry.ruleset,
    track: entry.track,
    board: entry.human ? "people" : "",
    a: entry.entryId,
  });
  return (
    <Panel
      title={`${entry.ruleset}, ${entry.track} track`}
      actions={
        <a class="button compact" href={`${board}#compare`}>
          Compare on the board
        </a>
      }
    >
      <Marks entry={entry} />
      <Stats
        figures={{
          Rank: (
            <Figure
              value={`${entry.rank}`}
              note={range ? `could be ${range}` : entry.provisional ? "unsure" : "no overlap"}
            />
          ),
          "Mean score": (
            <Figure
              value={tenths(entry.meanScore)}
              note={`${tenths(entry.low)} to ${tenths(entry.high)}`}
            />
          ),
          "Vs par": vsPar ? (
            <Figure
              value={signed(vsPar.mean)}
              note={`${signed(vsPar.low)} to ${signed(vsPar.high)}`}
            />
          ) : (
            "–"
          ),
          Games: <Figure value={count(entry.games)} note={`${percent(entry.winRate)} won`} />,
          Unreadable: (
            <Figure
              value={plural(insight.misses, "reply", "replies")}
              note={`in ${plural(insight.turns, "turn")}`}
            />
          ),
          Macros: (
            <Figure
              value={plural(insight.assistedGames, "game")}
              note={`of ${count(insight.games)}`}
            />
          ),
        }}
      />
      {entry.callsPerGame !== null && <Stats figures={callFigures(entry)} />}
      {entry.excluded > 0 && <Exclusions entry={entry} />}
      {insight.games < entry.games && (
        <p class="muted small">
          Par, replies, macros and the charts cover the latest {count(insight.games)} games.
        </p>
      )}
    </Panel>
  );
}

/** Only those that the entry has: a bot that sends actions makes no calls. */
function callFigures(entry: Standing): Record<string, VNode> {
  const { callsPerGame, firstChoiceRate, outputTokensPerGame, gamesWithTokens } = entry;
  const tokens = tokensPerGame(entry);
  const figures: Record<string, VNode> = {};
  if (callsPerGame !== null) figures.Calls = <Figure value={compact(callsPerGame)} note="a game" />;
  if (firstChoiceRate !== null) {
    figures["First choice"] = <Figure value={percent(firstChoiceRate)} note="of its choices" />;
  }
  if (tokens !== null) {
    const note = `a game (${compact(outputTokensPerGame ?? 0)} output), self-reported in ${plural(gamesWithTokens, "game")}`;
    figures.Tokens = <Figure value={compact(tokens)} note={note} />;
  }
  return figures;
}

function Habits({ insight }: { insight: Insight }): VNode {
  const share = (label: string, games: number) => ({
    label,
    share: games / insight.games,
    text: count(games),
  });
  const abilities = insight.abilities.map(({ ability, percent: earned }) => ({
    label: ability,
    share: (earned ?? 0) / 100,
    text: earned === null ? "not tested" : percent(earned / 100),
  }));
  return (
    <div class="columns">
      <Panel title="Abilities">
        <Bars tone="accent" bars={abilities} />
        <p class="muted small">The share of each ability's achievements that a game earns.</p>
      </Panel>
      <Panel title="Endings">
        <Bars
          tone="info"
          bars={insight.endings.map(({ name, games }) => share(ENDINGS[name] ?? name, games))}
        />
      </Panel>
      <Panel title="Causes of death">
        {insight.causesOfDeath.length === 0 ? (
          <p class="muted">It has not died.</p>
        ) : (
          <Bars
            tone="bad"
            bars={insight.causesOfDeath.map(({ name, games }) => share(words(name), games))}
          />
        )}
      </Panel>
    </div>
  );
}

function ReadmeBadge({ entry, path }: { entry: Standing; path: string }): VNode {
  const page = entryLink(entry).replaceAll("(", "%28").replaceAll(")", "%29");
  const markdown = `[![Undercroft](${location.origin}${path})](${location.origin}${page})`;
  return (
    <Panel
      title="Badge for a README"
      actions={<CopyButton text={markdown} label="Copy Markdown" />}
    >
      <div>
        <img src={path} alt="This entry's rank and mean score" />
      </div>
      <pre class="badge-markdown">{markdown}</pre>
    </Panel>
  );
}
