import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schema } from "../../api/types";
import { raceLink } from "../../race/links";
import { ENDINGS } from "../../ranking/figures";
import { capitalised, count, plural } from "../../ui/format";
import { Loaded } from "../../ui/States";
import { Panel, Table } from "../../ui/Surfaces";
import { type Results, roundWord, type Summary, useResults } from "./contest";
import { bestIn, gameOf } from "./rounds";
import { Sigil } from "./Sigil";

const MOST_RACERS = 8;
const USUAL_RACERS = 4;

/** Entrant by dungeon: each score opens its replay, and each column a race. */
export function ResultsTable({ contest, top }: { contest: Summary; top?: number }): VNode {
  const load = useResults(contest.contestId);
  const round = roundWord(contest);
  return (
    <Panel title={`${capitalised(round)} by ${round}`}>
      <p class="muted small">
        A score opens its replay. Race shows the best {USUAL_RACERS} games of a {round} together, or
        those of the rows that you tick, up to {MOST_RACERS}.
      </p>
      <Loaded load={load}>{(results) => <Grid results={results} round={round} top={top} />}</Loaded>
    </Panel>
  );
}

function Grid(props: { results: Results; round: string; top?: number }): VNode {
  const { results, round, top } = props;
  const [ticked, setTicked] = useState<string[]>([]);
  const chosen = results.entrants.filter(({ entrantId }) => ticked.includes(entrantId));
  const racers = (number: number) =>
    (chosen.length > 0
      ? bestIn(chosen, number)
      : bestIn(results.entrants, number).slice(0, USUAL_RACERS)
    ).map(({ game }) => game.gameId);
  const toggle = (id: string) =>
    setTicked(ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id]);
  return (
    <div class="score-grid">
      <Table label="Results">
        <thead>
          <tr>
            <th>Entrant</th>
            {results.dungeons.map(({ number, title }) => (
              <th key={number} title={title ?? undefined}>
                <div>{number}</div>
                {racers(number).length > 1 && (
                  <a href={raceLink(racers(number))} aria-label={`Race of ${round} ${number}`}>
                    Race
                  </a>
                )}
              </th>
            ))}
            <th class="number">Points</th>
          </tr>
        </thead>
        <tbody>
          {results.entrants.slice(0, top).map((entrant) => (
            <tr key={entrant.entrantId}>
              <th scope="row" class="entrant">
                <label class="check">
                  <input
                    type="checkbox"
                    checked={ticked.includes(entrant.entrantId)}
                    disabled={ticked.length >= MOST_RACERS && !ticked.includes(entrant.entrantId)}
                    onChange={() => toggle(entrant.entrantId)}
                  />
                  <Sigil of={entrant.entrantId} />
                  <bdi>{entrant.agent}</bdi>
                </label>
              </th>
              {results.dungeons.map(({ number }) => (
                <Cell key={number} game={gameOf(entrant, number)} />
              ))}
              <td class="number points">{count(entrant.totalScore)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}

function Cell({ game }: { game: Schema<"ContestGame"> | undefined }): VNode {
  if (!game) {
    return (
      <td class="muted" title="not played">
        –
      </td>
    );
  }
  const story = `${ENDINGS[game.ending ?? ""] ?? "ended"} after ${plural(game.turn, "turn")}`;
  return (
    <td class="score" style={{ "--heat": game.score }}>
      <a href={`/spectate/${game.gameId}`} title={story}>
        {game.score}
        {game.ending === "victory" && <span aria-label="won"> ★</span>}
      </a>
    </td>
  );
}
