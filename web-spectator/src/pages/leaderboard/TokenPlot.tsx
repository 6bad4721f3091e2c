import type { VNode } from "preact";
import type { Schema } from "../../api/types";
import { compact, tenths, tokensPerGame } from "../../ranking/figures";
import { plural } from "../../ui/format";
import { Panel } from "../../ui/Surfaces";
import { logScale } from "./logScale";

type Ranked = Schema<"BoardPlace"> & Schema<"ScoreFigures"> & Schema<"CallFigures">;
type Named = Ranked & { name: string };
type Point = Named & { tokens: number };

const TITLE = "Score against tokens";
/** More labels than this would overlap on a phone. */
const MOST_LABELS = 6;

/** The lines on screen that reported tokens, beside the score of the bot `first`. */
export function TokenPlot({ lines, first }: { lines: Named[]; first?: number }): VNode | null {
  const points = lines.flatMap((line) => {
    const tokens = tokensPerGame(line);
    return tokens ? [{ ...line, tokens }] : [];
  });
  if (points.length === 0) return null;
  return (
    <Panel title={TITLE}>
      <div class="token-plot-frame">
        <Plot points={points} first={first} />
      </div>
      <ul class="token-legend small">
        {points.map((point) => (
          <li key={point.rank}>
            <strong class="mono">{point.rank}</strong> <bdi>{point.name}</bdi>{" "}
            <span class="muted">
              {tenths(point.meanScore)} for {compact(point.tokens)} tokens
            </span>
          </li>
        ))}
      </ul>
      <p class="muted small">
        Each dot is a mean score with its 95% interval, and bears its rank. Tokens are
        self-reported: nothing checks them.
      </p>
    </Panel>
  );
}

function Plot({ points, first }: { points: Point[]; first?: number }): VNode {
  const { ticks, place } = logScale(points.map((point) => point.tokens));
  const x = (tokens: number) => `${100 * place(tokens)}%`;
  const y = (score: number) => `${100 - score}%`;
  const labelEvery = Math.ceil(ticks.length / MOST_LABELS);
  return (
    <svg
      class="token-plot"
      role="img"
      aria-label={`${TITLE}: ${plural(points.length, "dot")}, listed below`}
    >
      {[0, 25, 50, 75, 100].map((score) => (
        <g key={score}>
          <line class="grid" x1="0" x2="100%" y1={y(score)} y2={y(score)} />
          <text x="-14" y={y(score)} dy="4" text-anchor="end">
            {score}
          </text>
        </g>
      ))}
      {ticks.map((tokens, index) => (
        <g key={tokens}>
          <line class="grid" x1={x(tokens)} x2={x(tokens)} y1="0" y2="100%" />
          {index % labelEvery === 0 && (
            <text x={x(tokens)} y="100%" dy="24" text-anchor="middle">
              {compact(tokens)}
            </text>
          )}
        </g>
      ))}
      <text x="50%" y="100%" dy="40" text-anchor="middle">
        tokens a game, log scale
      </text>
      {first !== undefined && (
        <g class="first">
          <line x1="0" x2="100%" y1={y(first)} y2={y(first)} />
          <text x="100%" y={y(first)} dy="-6" text-anchor="end">
            first: {tenths(first)}
          </text>
        </g>
      )}
      {/* The best rank is drawn last, on top. */}
      {[...points].reverse().map((point) => (
        <g key={point.rank} class={point.provisional ? "point provisional" : "point"}>
          <title>{point.name}</title>
          <line x1={x(point.tokens)} x2={x(point.tokens)} y1={y(point.low)} y2={y(point.high)} />
          <circle r="11" cx={x(point.tokens)} cy={y(point.meanScore)} />
          <text x={x(point.tokens)} y={y(point.meanScore)} dy="4" text-anchor="middle">
            {point.rank}
          </text>
        </g>
      ))}
    </svg>
  );
}
