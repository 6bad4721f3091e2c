import "./ladder.css";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { colourOf, Sigil } from "../Sigil";
import { CountUp } from "./CountUp";

/** Stands for a figure that the podium is yet to tell. */
export const SECRET = "?";

export interface Rung {
  id: string;
  name: string;
  rank: number | typeof SECRET;
  score: number;
  /** The points just won. */
  gain?: number | typeof SECRET;
  /** The ranks just climbed, or lost if it is negative. */
  climb?: number;
  progress?: { ended: number; of: number; playing: boolean };
  note?: string;
}

interface Props {
  /** From the top down. */
  rungs: Rung[];
  /** The score that fills a bar. The highest, unless it is given. */
  scale?: number;
  /** Whether the small rows go through all the entrants, a page at a time. */
  turnsPages?: boolean;
}

const LARGE_ROWS = 10;
const SMALL_ROWS = 20;
const PAGE_MS = 7000;
const MOST_PIPS = 8;

/** Standings whose rows glide to their places: the first ten large, and the next twenty beside them. */
export function Ladder({ rungs, scale, turnsPages }: Props): VNode {
  const [turns, setTurns] = useState(0);
  useEffect(() => {
    if (!turnsPages) return;
    const timer = setInterval(() => setTurns((before) => before + 1), PAGE_MS);
    return () => clearInterval(timer);
  }, [turnsPages]);
  const page = turns % Math.max(1, Math.ceil((rungs.length - LARGE_ROWS) / SMALL_ROWS));
  const full = Math.max(1, scale ?? 0, ...rungs.map(({ score }) => score));
  // A transition stops when its element is moved, so the elements keep one order.
  const rows = rungs
    .map((rung, index) => ({ rung, index }))
    .sort((one, other) => (one.rung.id < other.rung.id ? -1 : 1));
  return (
    <ol
      class={rungs.length > LARGE_ROWS ? "ladder crowded" : "ladder"}
      aria-label="Standings"
      tabIndex={0}
      style={{ "--rows": rungs.length }}
    >
      {rows.map(({ rung, index }) => {
        const rest = index - LARGE_ROWS;
        const size =
          rest < 0 ? "large" : Math.floor(rest / SMALL_ROWS) === page ? "little" : "little away";
        return (
          <li
            key={rung.id}
            class={size}
            data-rank={rankOf(rung)}
            aria-posinset={index + 1}
            aria-setsize={rungs.length}
            style={{
              "--index": index,
              "--slot": rest < 0 ? index : rest % SMALL_ROWS,
              "--share": rung.score / full,
              "--colour": colourOf(rung.id),
            }}
          >
            <Row rung={rung} />
          </li>
        );
      })}
    </ol>
  );
}

/** Whoever has no points has no rank worth showing. */
function rankOf({ rank, score }: Rung): Rung["rank"] | "–" {
  return score > 0 || rank === SECRET ? rank : "–";
}

function Row({ rung }: { rung: Rung }): VNode {
  const { id, name, score, gain, climb = 0, progress, note } = rung;
  return (
    <>
      <span class="rank">{rankOf(rung)}</span>
      <Sigil of={id} />
      <bdi class="name">{name}</bdi>
      {climb !== 0 && (
        <span class={climb > 0 ? "climb tone-good" : "climb tone-bad"}>
          {climb > 0 ? "▲" : "▼"}
          {Math.abs(climb)}
        </span>
      )}
      {note && <span class="note">{note}</span>}
      {progress && <Pips {...progress} />}
      {gain !== undefined && <span class={gain === 0 ? "gain none" : "gain"}>+{gain}</span>}
      <span class="total">
        <CountUp to={score} />
      </span>
    </>
  );
}

function Pips({ ended, of, playing }: NonNullable<Rung["progress"]>): VNode {
  if (of > MOST_PIPS) {
    return (
      <span class={playing ? "tally tone-good" : "tally"}>
        {ended}/{of}
      </span>
    );
  }
  return (
    <span class="pips" role="img" aria-label={`${ended} of ${of} played`}>
      {Array.from({ length: of }, (_, index) => (
        <i
          key={index}
          class={index < ended ? "ended" : playing && index === ended ? "playing" : undefined}
        />
      ))}
    </span>
  );
}
