import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Point } from "../../../game/view";
import { words } from "../../../ui/format";
import { Canvas } from "./Canvas";
import { Palette } from "./Palette";
import { painted, resized, type Sheet, widthOf } from "./sheet";
import type { Check } from "./useCheck";

const MOST_UNDONE = 100;

interface Props {
  text: string;
  check: Check;
  onChange: (text: string) => void;
}

/** Paints at once, on the grid that the arena last found in this very text. */
export function Painter({ text, check, onChange }: Props): VNode {
  const [chosen, setChosen] = useState<string>();
  const latest = useRef<Sheet>(undefined);
  const history = useRef<Sheet[]>([]);
  const strokeKept = useRef(false);
  const grid = check.report?.grid;
  // What was painted cannot be taken back over what has been typed since.
  if (latest.current?.text !== text) history.current = [];
  if (check.fresh) latest.current = grid && { text, grid };
  const sheet = latest.current;
  if (!sheet) return <p class="easel muted">The level shows here once its text has a grid.</p>;
  const writable = sheet.grid.indent !== undefined;
  const ready = writable && sheet.text === text;
  const paint = sheet.grid.symbols.find(({ name }) => name === chosen);

  function show(next: Sheet): void {
    latest.current = next;
    onChange(next.text);
  }

  function change(edit: (before: Sheet) => Sheet, ownStep = true): void {
    const before = latest.current;
    const next = before && edit(before);
    if (ownStep) strokeKept.current = false;
    if (!before || !next || next === before) return;
    if (!strokeKept.current) history.current = [...history.current.slice(-MOST_UNDONE), before];
    strokeKept.current = true;
    show(next);
  }

  function paintOn(before: Sheet, tile: Point): Sheet {
    const now = before.grid.symbols.find(({ name }) => name === chosen);
    return now ? painted(before, tile, now) : before;
  }

  function undo(): void {
    const before = history.current.pop();
    if (before) show(before);
  }

  const sides = { width: widthOf(sheet.grid), height: sheet.grid.rows.length };
  return (
    <div class="painter">
      <Canvas
        grid={sheet.grid}
        faults={check.fresh ? (check.report?.faults ?? []) : []}
        onPaint={
          ready && paint
            ? (tiles, begins) => change((before) => tiles.reduce(paintOn, before), begins)
            : undefined
        }
      />
      {writable ? (
        <div class="tools">
          <div class="row small">
            <span class="chosen">
              {paint ? `Painting: ${words(paint.name)}` : "Choose a tile to paint with."}
            </span>
            {(["width", "height"] as const).map((side) => (
              <span key={side} class="side">
                {side} {sides[side]}
                {([-1, 1] as const).map((by) => (
                  <button
                    key={by}
                    class="compact"
                    aria-label={`${by < 0 ? "Less" : "More"} ${side}`}
                    disabled={!ready}
                    onClick={() => change((before) => resized(before, side, by))}
                  >
                    {by < 0 ? "−" : "+"}
                  </button>
                ))}
              </span>
            ))}
            <button class="compact" disabled={history.current.length === 0} onClick={undo}>
              Undo
            </button>
          </div>
          <Palette paints={sheet.grid.symbols} chosen={chosen} onChoose={setChosen} />
        </div>
      ) : (
        <p class="muted small">A level in XML or in run lengths is changed in its text.</p>
      )}
    </div>
  );
}
