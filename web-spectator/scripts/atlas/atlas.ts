import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { CELL } from "./cell";
import { CP437, readFont } from "./font";
import { readPalette, readSprites } from "./sprites";

const COLUMNS = 16;
const SHEETS = ["terrain", "creatures", "items", "effects"];

/** The server's pictures and the browser draw from the same files. */
export const ATLAS_FOLDER = new URL(
  "../../../libs/views/src/main/resources/dev/undercroft/views/",
  import.meta.url,
);

function art(name: string): string {
  return readFileSync(new URL(`../../art/${name}.txt`, import.meta.url), "utf8");
}

/** Lays the font and then every sprite of art/ out on one picture, and says where each is. */
export function makeAtlas(): { picture: PNG; index: string } {
  const glyphs = readFont(art("font"));
  const sprites = readSprites(SHEETS.map(art).join("\n\n"), readPalette(art("palette")));
  const cells = [...glyphs, ...sprites.values()];
  const place = (cell: number): [number, number] => [cell % COLUMNS, Math.floor(cell / COLUMNS)];

  const height = Math.ceil(cells.length / COLUMNS) * CELL;
  const picture = new PNG({ width: COLUMNS * CELL, height });
  cells.forEach((pixels, cell) => {
    const [column, row] = place(cell);
    pixels.forEach((color, i) => {
      const [x, y] = [column * CELL + (i % CELL), row * CELL + Math.floor(i / CELL)];
      picture.data.writeUInt32BE(color, (y * picture.width + x) * 4);
    });
  });

  const places = Array.from(sprites.keys(), (name, i) => [name, place(glyphs.length + i)]);
  const index = {
    formatVersion: 1,
    cell: CELL,
    glyphs: CP437,
    sprites: Object.fromEntries(places),
  };
  const pairsOnOneLine = /\[\s+(\d+),\s+(\d+)\s+\]/g;
  return {
    picture,
    index: JSON.stringify(index, null, 2).replace(pairsOnOneLine, "[$1, $2]") + "\n",
  };
}
