import { blocksOf, CELL, type Cell, CLEAR, paint } from "./cell";

export type Palette = Map<string, { color: number; tinted: boolean }>;

const OUTLINE = 0x0b0910ff;

/** Reads lines of `letter rrggbb[aa] remark`. A full stop is clear. */
export function readPalette(source: string): Palette {
  const palette: Palette = new Map([[".", { color: CLEAR, tinted: false }]]);
  for (const line of blocksOf(source).flat()) {
    const [letter = "", hex = "", remark] = line.split(" ");
    palette.set(letter, { color: parseInt(hex.padEnd(8, "f"), 16), tinted: remark === "tinted" });
  }
  return palette;
}

interface Drawing {
  rows: string[];
  flat: boolean;
}

/**
 * Reads sprites, each a heading and its rows of palette letters:
 *
 * - `name`: outlined, centred, and standing on the cell's floor;
 * - `name mirror`: the rows are the left half;
 * - `name flat`: no outline, and centred both ways;
 * - `name = other ab cd`: no rows; the other sprite with colour a as b and c as d.
 */
export function readSprites(source: string, palette: Palette): Map<string, Cell> {
  const drawings = new Map<string, Drawing>();
  for (const [heading = "", ...rows] of blocksOf(source)) {
    const lines = heading.includes(" = ") ? [heading, ...rows] : [heading];
    for (const line of lines) {
      const [name = "", ...words] = line.split(" ");
      if (drawings.has(name)) throw new Error(`${name} is drawn twice`);
      drawings.set(name, words[0] === "=" ? recolored(words, drawings) : drawn(words, rows));
    }
  }
  return new Map([...drawings].flatMap(([name, drawing]) => render(name, drawing, palette)));
}

function drawn(flags: string[], rows: string[]): Drawing {
  const mirrored = (row: string): string => row + Array.from(row).reverse().join("");
  return {
    rows: flags.includes("mirror") ? rows.map(mirrored) : rows,
    flat: flags.includes("flat"),
  };
}

function recolored([, base = "", ...pairs]: string[], drawings: Map<string, Drawing>): Drawing {
  const original = drawings.get(base);
  if (!original) throw new Error(`${base} is used before it is drawn`);
  const swaps = new Map(pairs.map((pair) => [pair.charAt(0), pair.charAt(1)]));
  const rows = original.rows.map((row) => row.replace(/./g, (old) => swaps.get(old) ?? old));
  return { ...original, rows };
}

/** The sprite, and its `.tint` layer if it has tinted pixels. */
function render(name: string, { rows, flat }: Drawing, palette: Palette): [string, Cell][] {
  const width = rows[0]?.length ?? 0;
  if (width > CELL || rows.length > CELL) throw new Error(`${name} is larger than a cell`);
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0) throw new Error(`Row ${ragged + 1} of ${name} is not ${width} wide`);
  const left = (CELL - width) >> 1;
  const spare = CELL - rows.length;
  const top = flat ? spare >> 1 : Math.max(Math.min(spare, 1), spare - (spare > 4 ? 3 : 1));

  const inkAt = (x: number, y: number): { color: number; tinted: boolean } => {
    const letter = rows[y - top]?.[x - left] ?? ".";
    const ink = palette.get(letter);
    if (!ink) throw new Error(`${name} uses ${letter}, which is no colour`);
    return ink;
  };
  const solid = (x: number, y: number): boolean => (inkAt(x, y).color & 0xff) === 0xff;
  const atEdge = (x: number, y: number): boolean =>
    solid(x - 1, y) || solid(x + 1, y) || solid(x, y - 1) || solid(x, y + 1);
  const base = paint((x, y) => inkAt(x, y).color || (!flat && atEdge(x, y) ? OUTLINE : CLEAR));
  const tint = paint((x, y) => (inkAt(x, y).tinted ? inkAt(x, y).color : CLEAR));
  return tint.some(Boolean)
    ? [
        [name, base],
        [`${name}.tint`, tint],
      ]
    : [[name, base]];
}
