import { blocksOf, type Cell, CLEAR, paint } from "./cell";

export const CP437 =
  " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼" +
  String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i)) +
  "⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»" +
  "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" +
  "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

type Shape = (x: number, y: number) => boolean;

const BLOCKS: Record<string, Shape> = {
  " ": () => false,
  "\u00a0": () => false,
  "░": (x, y) => ((x >> 1) + (y & 2)) % 4 === 0,
  "▒": (x, y) => ((x >> 1) + (y >> 1)) % 2 === 0,
  "▓": (x, y) => ((x >> 1) + (y & 2)) % 4 !== 0,
  "█": () => true,
  "▄": (_, y) => y >= 8,
  "▀": (_, y) => y < 8,
  "▌": (x) => x < 8,
  "▐": (x) => x >= 8,
};

/** Each box-drawing glyph, then how many lines leave it to the north, east, south and west. */
const BOXES =
  "│1010 ┤1011 ╡1012 ╢2021 ╖0021 ╕0012 ╣2022 ║2020 ╗0022 ╝2002 ╜2001 ╛1002 ┐0011 └1100 ┴1101 " +
  "┬0111 ├1110 ─0101 ┼1111 ╞1210 ╟2120 ╚2200 ╔0220 ╩2202 ╦0222 ╠2220 ═0202 ╬2222 ╧1202 ╨2101 " +
  "╤0212 ╥0121 ╙2100 ╘1200 ╒0210 ╓0120 ╫2121 ╪1212 ┘1001 ┌0110";

/** The 256 glyphs in code page order, white on clear. */
export function readFont(source: string): Cell[] {
  const shapes = new Map(Object.entries(BLOCKS));
  for (const box of BOXES.split(" ")) shapes.set(box.charAt(0), boxShape(box.slice(1)));
  for (const [names = "", ...rows] of blocksOf(source)) {
    names.split(/ +/).forEach((name, i) => {
      shapes.set(name, letterShape(rows.map((row) => row.slice(i * 6, i * 6 + 5))));
    });
  }
  return Array.from(CP437, (name) => {
    const shape = shapes.get(name);
    if (!shape) throw new Error(`The font lacks ${name}`);
    return paint((x, y) => (shape(x, y) ? 0xffffffff : CLEAR));
  });
}

/** Doubles a letter and thickens its stems by a pixel, as the text-mode fonts did. */
function letterShape(rows: string[]): Shape {
  const inked: Shape = (x, y) => rows[Math.floor((y - 1) / 2)]?.[Math.floor((x - 2) / 2)] === "#";
  return (x, y) => inked(x, y) || inked(x - 1, y);
}

/** A double line is a wide band with the band of a single line cut out of it. */
function boxShape(arms: string): Shape {
  const band = (lines: string, half: number, x: number, y: number): boolean => {
    const [dx, dy] = [x - 7.5, y - 7.5];
    const [upright, level] = [Math.abs(dx) < half, Math.abs(dy) < half];
    const inArm = [
      upright && dy < half,
      level && dx > -half,
      upright && dy > -half,
      level && dx < half,
    ];
    return inArm.some((inside, arm) => inside && arms[arm] === lines);
  };
  return (x, y) => band("1", 1, x, y) || (band("2", 3, x, y) && !band("2", 1, x, y));
}
