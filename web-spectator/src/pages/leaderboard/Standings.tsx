import type { ComponentChildren, VNode } from "preact";
import type { Schema } from "../../api/types";
import { percent, rankRange, signed, tenths } from "../../ranking/figures";
import { IntervalBar, IntervalScale } from "../../ranking/IntervalBar";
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
  figures: Schema<"ScoreFigures">;
  children: ComponentChildren;
}): VNode {
  const { place, figures, children } = props;
  const look = figures.provisional ? "provisional" : "ranked";
  return (
    <tr class={place ? undefined : "baseline-row"}>
      <td>
        {place && <span class="rank">{place.rank}</span>}
        {place && place.bestRank !== place.worstRank && (
          <span class="figure">
            <span class="visually-hidden">could be </span>
            {rankRange(place)}
          </span>
        )}
      </td>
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
    </tr>
  );
}
