import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { contextOf } from "../../../board/atlas";
import type { Brush } from "../../../board/Brush";
import { PRESSED_BUTTON } from "../../../board/layers";
import { between } from "../../../board/Surface";
import { useBrush } from "../../../board/useBrush";
import { type Point, pointOf } from "../../../game/view";
import { cellsOf, type Grid, type Paint, widthOf } from "./sheet";
import type { Fault } from "./useCheck";

const UNKNOWN_COLOUR = 0xff7d70;

/** What a symbol's tile shows, lowest first. */
export function layersOf(brush: Brush, paint: Paint, { x, y }: Point, wallBelow = false) {
  const item = paint.items[0];
  const things = [
    item && brush.item({ ...item, category: item.role, equippable: false }),
    paint.prop && brush.prop(paint.prop),
    paint.monster && brush.monster(paint.monster),
    paint.player && brush.player(false),
  ].flatMap((image) => image || []);
  // Glyphs have no background, so only the topmost can be read.
  const layers = [...brush.ground(paint.ground, x, y, 1, wallBelow), ...things];
  return brush.glyphsOnly ? layers.slice(-1) : layers;
}

/** A boulder hides a button, so its tile is framed, as on the board. */
export function coversAButton({ ground, prop, player }: Paint): boolean {
  return ground.role === "button" && Boolean(prop ?? player);
}

interface Props {
  grid: Grid;
  faults: Fault[];
  /** Absent while nothing can be painted. `begins` is true for a stroke's first tiles. */
  onPaint?: (tiles: Point[], begins: boolean) => void;
}

/** A level's tiles to paint on, with a mark on each faulty one. */
export function Canvas({ grid, faults, onPaint }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const last = useRef<Point>(undefined);
  /** Where the canvas was as the stroke began. If the page shifts, no line is drawn by that. */
  const place = useRef<DOMRect>(undefined);
  const brush = useBrush();
  const [width, height] = [widthOf(grid), grid.rows.length];
  useLayoutEffect(() => {
    if (canvas.current && brush) draw(canvas.current, brush, grid);
  }, [brush, grid]);

  function stroke(event: PointerEvent & { currentTarget: HTMLCanvasElement }): void {
    const begins = event.type === "pointerdown";
    if (!onPaint || event.buttons !== 1 || (!begins && !last.current)) return;
    if (begins) event.currentTarget.setPointerCapture(event.pointerId);
    const box = (!begins && place.current) || event.currentTarget.getBoundingClientRect();
    place.current = box;
    const to = {
      x: Math.floor(((event.clientX - box.left) / box.width) * width),
      y: Math.floor(((event.clientY - box.top) / box.height) * height),
    };
    onPaint(lineOf((!begins && last.current) || to, to), begins);
    last.current = to;
  }

  return (
    <div class="easel" role="group" aria-label="The level's tiles" tabIndex={0}>
      <div style={{ "--columns": width, "--rows": height }}>
        <canvas
          ref={canvas}
          class={onPaint ? "pixelated paintable" : "pixelated"}
          role="img"
          aria-label={`${grid.title}, ${width} by ${height} tiles`}
          onPointerDown={stroke}
          onPointerMove={stroke}
          onLostPointerCapture={() => (last.current = undefined)}
        />
        {faults.map(({ tile }, i) => {
          const { x, y } = pointOf(tile);
          return (
            tile && (
              <span key={i} class="faulty-tile" style={{ "--x": x, "--y": y }} aria-hidden="true">
                {i + 1}
              </span>
            )
          );
        })}
      </div>
    </div>
  );
}

/** A quick pointer skips tiles, which a stroke must not. */
function lineOf(from: Point, to: Point): Point[] {
  const steps = Math.max(1, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return Array.from({ length: steps }, (_, i) => {
    const { x, y } = between(from, to, (i + 1) / steps);
    return { x: Math.round(x), y: Math.round(y) };
  });
}

/** What each row of a canvas was last drawn from, since a large level is slow to draw whole. */
const drawn = new WeakMap<HTMLCanvasElement, { look: string; rows: string[] }>();

function draw(canvas: HTMLCanvasElement, brush: Brush, grid: Grid): void {
  const { cell } = brush.atlas;
  const cells = cellsOf(grid);
  const [width, height] = [widthOf(grid) * cell, cells.length * cell];
  const look = JSON.stringify([width, height, brush.glyphsOnly, grid.symbols]);
  let before = drawn.get(canvas);
  if (before?.look !== look) {
    Object.assign(canvas, { width, height });
    drawn.set(canvas, (before = { look, rows: [] }));
  }
  const paints = new Map(grid.symbols.map((each) => [each.symbol, each]));
  const context = contextOf(canvas);
  context.strokeStyle = PRESSED_BUTTON;
  for (const [y, row] of cells.entries()) {
    // A wall's face depends on the row below.
    const source = `${grid.rows[y]?.text}\n${grid.rows[y + 1]?.text}`;
    if (before.rows[y] === source) continue;
    before.rows[y] = source;
    context.clearRect(0, y * cell, width, cell);
    for (const [x, symbol] of row.entries()) {
      const paint = paints.get(symbol);
      const wallBelow = paints.get(cells[y + 1]?.[x] ?? "")?.ground.role === "wall";
      const layers =
        paint && !paint.legendLine
          ? layersOf(brush, paint, { x, y }, wallBelow)
          : [brush.atlas.glyph(symbol, UNKNOWN_COLOUR)];
      for (const layer of layers) context.drawImage(layer, x * cell, y * cell);
      if (paint && coversAButton(paint))
        context.strokeRect(x * cell + 0.5, y * cell + 0.5, cell - 1, cell - 1);
    }
  }
}
