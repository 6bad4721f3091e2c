import { Fragment, type VNode } from "preact";
import { cssColour } from "../game/view";
import { count } from "../ui/format";
import type { Line } from "./lines";

/** As many as fit, where nobody can scroll. */
const UNATTENDED_LINES = 10;

/** The lines so far, newest first. With `onSeek` they scroll, and each goes to its turn. */
export function Commentary(props: { lines: Line[]; onSeek?: (turn: number) => void }): VNode {
  const { lines, onSeek } = props;
  const rows = lines.map((line, i) => <Row key={i} line={line} onSeek={onSeek} />);
  return (
    <ol class="race-lines" aria-label="Commentary" data-scrolls={onSeek && true}>
      {rows.reverse().slice(0, onSeek ? undefined : UNATTENDED_LINES)}
    </ol>
  );
}

function Row({ line, onSeek }: { line: Line; onSeek?: (turn: number) => void }): VNode {
  const { turn, racers, kind, text } = line;
  return (
    <li data-kind={kind}>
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
        {racers.map(({ key, name, colour }, i) => (
          <Fragment key={key}>
            {i > 0 && (i === racers.length - 1 ? " and " : ", ")}
            <b style={{ color: cssColour(colour) }}>{name}</b>
          </Fragment>
        ))}{" "}
        {text}
      </span>
    </li>
  );
}
