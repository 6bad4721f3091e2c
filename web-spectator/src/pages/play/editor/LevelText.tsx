import type { VNode } from "preact";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";
import { capitalised } from "../../../ui/format";
import type { Grid } from "./sheet";
import type { Fault } from "./useCheck";

interface Props {
  text: string;
  grid: Grid | undefined;
  levelIndex: number | undefined;
  faults: Fault[];
  onChange: (text: string) => void;
}

/** The file's text with line numbers, each fault beside its line, and the list of them. */
export function LevelText({ text, grid, levelIndex, faults, onChange }: Props): VNode {
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const [scroll, setScroll] = useState({ left: 0, top: 0 });
  const lines = useMemo(() => text.split("\n"), [text]);
  const numbers = useMemo(
    () => Array.from({ length: lines.length }, (_, i) => i + 1).join("\n"),
    [lines.length],
  );
  const indent = grid?.indent;
  const columnOf = ({ tile }: Fault) =>
    tile?.[0] === undefined || indent === undefined ? undefined : indent + tile[0];

  const firstLine = grid?.rows[0]?.line;
  const shownLevel = useRef<number>(undefined);
  useEffect(() => {
    if (!firstLine || !area.current || shownLevel.current === levelIndex) return;
    shownLevel.current = levelIndex;
    scrollToLine(area.current, firstLine);
  }, [levelIndex, firstLine]);

  function select(fault: Fault): void {
    if (!area.current || !fault.line) return;
    const start = lines.slice(0, fault.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const column = columnOf(fault);
    const length = column === undefined ? (lines[fault.line - 1]?.length ?? 0) : 1;
    area.current.focus();
    area.current.setSelectionRange(start + (column ?? 0), start + (column ?? 0) + length);
    scrollToLine(area.current, fault.line);
  }

  return (
    <div class="level-text">
      <label class="eyebrow" for={id}>
        Level text
      </label>
      <div
        class="numbered"
        style={{ "--left": scroll.left, "--top": scroll.top, "--digits": `${lines.length}`.length }}
      >
        <div class="behind" aria-hidden="true">
          {faults.map((fault, i) => {
            const { line, cause } = fault;
            if (!line) return null;
            const column = columnOf(fault);
            const first = faults.findIndex((other) => other.line === line) === i;
            const place = {
              "--number": line,
              "--end": lines[line - 1]?.length,
              "--column": column,
            };
            return (
              <div key={i} class="faulty-line" style={place}>
                {column !== undefined && <i />}
                {first && <span>{cause}</span>}
              </div>
            );
          })}
        </div>
        <textarea
          id={id}
          ref={area}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          aria-invalid={faults.length > 0}
          aria-describedby={`${id}-faults`}
          value={text}
          onInput={(event) => onChange(event.currentTarget.value)}
          onScroll={({ currentTarget: { scrollLeft, scrollTop } }) =>
            setScroll({ left: scrollLeft, top: scrollTop })
          }
        />
        <div class="line-numbers" aria-hidden="true">
          <div>{numbers}</div>
        </div>
      </div>
      <ol id={`${id}-faults`} class="faults" aria-label="Faults">
        {faults.map((fault, i) => (
          <li key={i}>
            <button onClick={() => select(fault)}>{describe(fault, columnOf(fault))}</button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function describe({ line, cause }: Fault, column: number | undefined): string {
  if (!line) return capitalised(cause);
  return `Line ${line}${column === undefined ? "" : `, column ${column + 1}`}: ${cause}`;
}

/** With a few lines above it, where a level's title stands. */
function scrollToLine(area: HTMLTextAreaElement, line: number): void {
  area.scrollTop = (line - 5) * parseFloat(getComputedStyle(area).lineHeight);
}
