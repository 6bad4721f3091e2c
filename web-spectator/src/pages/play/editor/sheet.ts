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
export function painted(given: Sheet, { x, y }: Point, offered: Paint): Sheet {
  const [sheet, paint] = withOwnLetter(given, offered);
  const { symbols } = sheet.grid;
  const cells = cellsOf(sheet.grid);
  const row = cells[y];
  if (!row || x < 0 || x >= widthOf(sheet.grid) || row[x] === paint.symbol) return given;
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

/** A thing that is new to the level swaps its spare symbol for a letter of its name, if one is free. */
function withOwnLetter(sheet: Sheet, paint: Paint): [Sheet, Paint] {
  const spare = sheet.grid.symbols.filter((each) => each.legendLine);
  const initials = paint.name.split(/\W/).map((word) => word.charAt(0));
  const [holder] = [...initials, ...Array.from(paint.name.replace(/\W/g, ""))]
    .flatMap((letter) => [letter, letter.toUpperCase()])
    .flatMap((letter) => spare.filter(({ symbol }) => symbol === letter));
  if (!paint.legendLine || !holder) return [sheet, paint];
  const written = (thing: Paint, { symbol }: Paint): Paint => ({
    ...thing,
    symbol,
    legendLine: `${symbol} = ${thing.name}`,
  });
  const symbols = sheet.grid.symbols.map((each) =>
    each === holder
      ? written(holder, paint)
      : each.name === paint.name
        ? written(each, holder)
        : each,
  );
  return [{ ...sheet, grid: { ...sheet.grid, symbols } }, written(paint, holder)];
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
