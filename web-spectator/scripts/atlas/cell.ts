export const CELL = 16;

/** A cell's pixels, row by row, each 0xRRGGBBAA. */
export type Cell = number[];

export const CLEAR = 0;

export function paint(colorAt: (x: number, y: number) => number): Cell {
  return Array.from({ length: CELL * CELL }, (_, i) => colorAt(i % CELL, Math.floor(i / CELL)));
}

/** The blocks of an art file: runs of lines between blank lines, without `//` comments. */
export function blocksOf(source: string): string[][] {
  return source
    .replace(/^\/\/.*$/gm, "")
    .split(/\n\s*\n/)
    .map((block) => block.split(/\r?\n/).filter((line) => line.trim() !== ""))
    .filter((lines) => lines.length > 0);
}
