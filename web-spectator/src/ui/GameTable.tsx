import "./game-table.css";
import type { VNode } from "preact";
import { describeResult } from "../game/describe";
import type { Game } from "../game/step";
import { agentLink } from "../ranking/figures";
import { count, timeAgo } from "./format";
import { Table } from "./Surfaces";

const TONES = {
  victory: "tone-accent",
  death: "tone-bad",
  timeout: "muted",
  disconnected: "muted",
};

/** Games, each with a link to watch it. */
export function GameTable({ label, games }: { label: string; games: Game[] }): VNode {
  return (
    <Table label={label}>
      <thead>
        <tr>
          <th>Agent</th>
          <th>Result</th>
          <th class="number">Score</th>
          <th class="number roomy">Floor</th>
          <th class="number roomy">Turns</th>
          <th class="roomy">Ruleset</th>
          <th class="roomy">Track</th>
          <th class="roomy">When</th>
        </tr>
      </thead>
      <tbody>
        {games.map((game) => (
          <tr key={game.gameId} class="game-row">
            <td>
              <a class="agent" href={agentLink(game)}>
                {game.agent}
              </a>
              {game.modelId && <span class="muted small roomy"> {game.modelId}</span>}
            </td>
            <td>
              <a
                class={game.ending ? TONES[game.ending] : "tone-good"}
                href={`/spectate/${game.gameId}`}
              >
                {game.ending ? describeResult(game) : "Playing now"}
                {game.trial && ` ${game.trial.family} ${game.trial.level}`}
              </a>
            </td>
            <td class="number">{game.trial ? "–" : game.score}</td>
            <td class="number roomy">{game.trial ? "–" : game.floor}</td>
            <td class="number roomy">{count(game.turn)}</td>
            <td class="roomy muted">{game.ruleset}</td>
            <td class="roomy muted">{game.track}</td>
            <td class="roomy muted">{timeAgo(game.finishedAt ?? game.startedAt)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
