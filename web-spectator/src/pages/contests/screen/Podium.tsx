import "./podium.css";
import type { VNode } from "preact";
import { count, plural } from "../../../ui/format";
import { type Contest, roundWord } from "../contest";
import type { Place } from "../rounds";
import { Sigil } from "../Sigil";

const MOST_NAMES = 4;
const SPARKS = 48;

/** Whether the win is more than luck, as far as the paired interval tells. */
export function verdictOf(contest: Contest): string | undefined {
  const [first, second] = contest.standings;
  const lead = first?.aheadOfNext;
  if (!lead || first.rank === second?.rank) return undefined;
  return lead.low > 0
    ? "A clear win: more than the luck of the draw."
    : `Luck may have had a hand: other ${roundWord(contest)}s could have turned it.`;
}

/** The third step rises, then the second, then the first. Those who share a rank share a step. */
export function Podium({ places, verdict }: { places: Place[]; verdict?: string }): VNode {
  const steps = [...new Set(places.map(({ rank }) => rank))].map((rank) => ({
    rank,
    on: places.filter((place) => place.rank === rank),
  }));
  return (
    <div class="podium" style={{ "--steps": steps.length }}>
      <ol aria-label="Podium">
        {steps.map(({ rank, on }, index) => (
          <li key={rank} data-rank={rank} style={{ "--turn": steps.length - 1 - index }}>
            <div class={on.length > 1 ? "winners several" : "winners"}>
              {on.slice(0, MOST_NAMES).map(({ entrant }) => (
                <p key={entrant.entrantId}>
                  <Sigil of={entrant.entrantId} />
                  <bdi>{entrant.agent}</bdi>
                </p>
              ))}
              {on.length > MOST_NAMES && <p>and {count(on.length - MOST_NAMES)} more</p>}
            </div>
            <div class="step">
              <strong>{rank}</strong>
              {plural(on[0]?.score ?? 0, "point")}
            </div>
          </li>
        ))}
      </ol>
      <p class="verdict">{verdict}</p>
      <div class="sparks" aria-hidden="true">
        {Array.from({ length: SPARKS }, (_, index) => (
          // Squares of the index, times an irrational number, fall in no pattern.
          <i
            key={index}
            style={{ "--x": (index * Math.SQRT2) % 1, "--y": (index ** 2 * Math.E) % 1 }}
          />
        ))}
      </div>
    </div>
  );
}
