/** Painting, as changes to a level's text. The arena has said where its rows are and what they hold. */
import type { Schema } from "../../../api/types";
import type { Point } from "../../../game/view";

export type Grid = Schema<"LevelGrid">;
export type Paint = Schema<"LevelSymbol">;

/** A file's text, and the grid of one level in it. */
export interface Sheet {
  text: string;
  grid: Grid;
}

const SMALLEST_SIDE = 3;

export function cellsOf({ rows }: Grid): string[][] {
  return rows.map((row) => Array.from(row.text));
}

export function widthOf(grid: Grid): number {
  return Math.max(1, ...cellsOf(grid).map((row) => row.length));
}

/** Painting the player moves the one that was there. */
export function painted(sheet: Sheet, { x, y }: Point, paint: Paint): Sheet {
  const { symbols } = sheet.grid;
  const cells = cellsOf(sheet.grid);
  const row = cells[y];
  if (!row || x < 0 || x >= widthOf(sheet.grid) || row[x] === paint.symbol) return sheet;
  while (row.length < x) row.push(" ");
  for (const player of paint.player ? symbols.filter((each) => each.player) : []) {
    const left = bare(sheet.grid, player.ground.role);
    for (const each of cells) each.forEach((cell, i) => cell === player.symbol && (each[i] = left));
  }
  row[x] = paint.symbol;
  return withCells(withLegendFor(sheet, paint), cells);
}

/** Adds or takes one column or row, just inside the right or the bottom wall. */
export function resized(sheet: Sheet, side: "width" | "height", by: 1 | -1): Sheet {
  const cells = cellsOf(sheet.grid);
  const width = widthOf(sheet.grid);
  const [wall, floor] = [bare(sheet.grid, "wall"), bare(sheet.grid, "floor")];
  const within = (place: number, length: number) => (place % (length - 1) === 0 ? wall : floor);
  if ((side === "width" ? width : cells.length) + by < SMALLEST_SIDE) return sheet;
  if (side === "width") {
    cells.forEach((row, y) => {
      if (row.length === width && by < 0) row.splice(-2, 1);
      else if (by > 0) row.splice(-1, 0, within(y, cells.length));
    });
  } else if (by < 0) cells.splice(-2, 1);
  else {
    const row = Array.from({ length: width }, (_, x) => within(x, width));
    cells.splice(-1, 0, row);
  }
  return withCells(sheet, cells);
}

/** The symbol for a terrain with nothing on it. */
function bare({ symbols }: Grid, role: string): string {
  const isBare = (each: Paint) => !each.player && !each.prop && !each.monster && !each.items[0];
  return (
    symbols.find((each) => each.ground.role === role && isBare(each) && !each.legendLine)?.symbol ??
    " "
  );
}

function withLegendFor(sheet: Sheet, { symbol, legendLine }: Paint): Sheet {
  if (!legendLine) return sheet;
  const symbols = sheet.grid.symbols.map((each) =>
    each.symbol === symbol ? { ...each, legendLine: undefined } : each,
  );
  return withLineAbove({ ...sheet, grid: { ...sheet.grid, symbols } }, legendLine);
}

function withLineAbove({ text, grid }: Sheet, line: string): Sheet {
  const lines = text.split("\n");
  const first = (grid.rows[0]?.line ?? 1) - 1;
  lines.splice(lines[first - 1] === "" ? first - 1 : first, 0, line);
  const rows = grid.rows.map((row) => ({ ...row, line: row.line + 1 }));
  return { text: lines.join("\n"), grid: { ...grid, rows } };
}

function withCells(given: Sheet, cells: string[][]): Sheet {
  // Or the file would turn into Sokoban as its last exit is painted over.
  const stated = given.grid.format !== "text" || /^\s*format\s*:/im.test(given.text);
  const { text, grid } = stated ? given : withLineAbove(given, "format: text");
  const lines = text.split("\n");
  const numbers = grid.rows.map((row) => row.line);
  const last = numbers.at(-1) ?? 0;
  if (cells.length < numbers.length) lines.splice(last - 1, 1);
  if (cells.length > numbers.length) lines.splice(last, 0, "");
  const rows = cells.map((row, y) => ({ line: numbers[y] ?? last + 1, text: row.join("") }));
  for (const row of rows) lines[row.line - 1] = " ".repeat(grid.indent ?? 0) + row.text;
  return { text: lines.join("\n"), grid: { ...grid, rows } };
}
