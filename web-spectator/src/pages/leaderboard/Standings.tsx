import type { ComponentChildren, VNode } from "preact";
import type { Schema } from "../../api/types";
import { compact, percent, signed, tenths, tokensPerGame } from "../../ranking/figures";
import { IntervalBar, IntervalScale } from "../../ranking/IntervalBar";
import { Rank } from "../../ranking/Rank";
import { count } from "../../ui/format";
import { Table } from "../../ui/Surfaces";

/** A table of `Line`s, whose intervals share one scale. */
export function Standings({ of, children }: { of: string; children: ComponentChildren }): VNode {
  return (
    <div class="standings">
      <Table label={`${of} standings`}>
        <thead>
          <tr>
            <th>Rank</th>
            <th>{of}</th>
            <th class="scale">
              <span class="visually-hidden">Interval</span>
              <IntervalScale labels={[0, 25, 50, 75, 100]} />
            </th>
            <th class="number">Mean score</th>
            <th class="number">Games</th>
            <th class="number">Wins</th>
            <th class="number">Vs par</th>
            <th class="number">
              Calls <span class="figure">a game</span>
            </th>
            <th class="number">
              Tokens <span class="figure">self-reported</span>
            </th>
            <th class="number">
              First <span class="figure">choice</span>
            </th>
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </Table>
    </div>
  );
}

/** A line without a place is a baseline. */
export function Line(props: {
  place?: Schema<"BoardPlace">;
  figures: Schema<"ScoreFigures"> & Schema<"CallFigures">;
  children: ComponentChildren;
}): VNode {
  const { place, figures, children } = props;
  const look = figures.provisional ? "provisional" : "ranked";
  return (
    <tr class={place ? undefined : "baseline-row"}>
      <td>{place && <Rank of={{ ...place, provisional: figures.provisional }} />}</td>
      <th scope="row" class="who">
        {children}
      </th>
      <td class="scale">
        <IntervalBar
          low={figures.low}
          mean={figures.meanScore}
          high={figures.high}
          look={place ? look : "baseline"}
        />
      </td>
      <td class="number mean-score">
        <strong>{tenths(figures.meanScore)}</strong>
        <span class="figure">
          {tenths(figures.low)} to {tenths(figures.high)}
        </span>
      </td>
      <td class="number" data-label="games">
        {count(figures.games)}
      </td>
      <td class="number" data-label="wins">
        {percent(figures.winRate)}
      </td>
      <td class="number" data-label="vs par">
        {figures.vsPar === null ? "–" : signed(figures.vsPar)}
      </td>
      <CallCell label="calls a game" value={figures.callsPerGame} format={compact} />
      <CallCell label="tokens, self-reported" value={tokensPerGame(figures)} format={compact} />
      <CallCell label="first choice" value={figures.firstChoiceRate} format={percent} />
    </tr>
  );
}

function CallCell(props: {
  label: string;
  value: number | null;
  format: (value: number) => string;
}): VNode {
  const { label, value, format } = props;
  return (
    <td class={value === null ? "number calls absent" : "number calls"} data-label={label}>
      {value === null ? "–" : format(value)}
    </td>
  );
}
