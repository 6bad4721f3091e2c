import type { VNode } from "preact";
import { cssColour } from "../game/view";
import { count } from "../ui/format";
import type { Line } from "./lines";

/** As many as fit, where nobody can scroll. */
const UNATTENDED_LINES = 10;

/** The lines so far, newest first. With `onSeek` they scroll, and each goes to its turn. */
export function Commentary(props: { lines: Line[]; onSeek?: (turn: number) => void }): VNode {
  const { lines, onSeek } = props;
  const rows = lines.map((line, i) => ({ ...line, i })).reverse();
  return (
    <ol class="race-lines" aria-label="Commentary" data-scrolls={onSeek && true}>
      {rows
        .slice(0, onSeek ? undefined : UNATTENDED_LINES)
        .map(({ i, turn, racer, kind, text }) => (
          <li key={i} data-kind={kind} style={{ "--racer": cssColour(racer.colour) }}>
            {onSeek ? (
              <button
                class="race-line-turn"
                aria-label={`Go to turn ${count(turn)}`}
                onClick={() => onSeek(turn)}
              >
                {count(turn)}
              </button>
            ) : (
              <span class="race-line-turn">{count(turn)}</span>
            )}
            <span>
              <b>{racer.name}</b> {text}
            </span>
          </li>
        ))}
    </ol>
  );
}
