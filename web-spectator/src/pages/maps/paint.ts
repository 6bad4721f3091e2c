const WALL = "#2d273c";
const COLOURS: Record<string, string> = {
  ".": "#cfc3a8",
  "+": "#c06a1c",
  "<": "#1f9d45",
  ">": "#e0301e",
  ":": "#f7b84b",
  "?": "#4b3d78",
};
const LONGEST_SIDE = 1600;
const LARGEST_TILE = 16;

/** Sizes a canvas to a map and draws it. With distances, floor runs from cold at the start to hot. */
export function paint(canvas: HTMLCanvasElement, rows: string[], distances?: number[]): void {
  const width = rows[0]?.length ?? 0;
  const tile = Math.min(LARGEST_TILE, Math.floor(LONGEST_SIDE / Math.max(width, rows.length)));
  canvas.width = width * tile;
  canvas.height = rows.length * tile;
  const context = canvas.getContext("2d");
  if (!context) return;
  const farthest = distances?.reduce((most, distance) => Math.max(most, distance), 1) ?? 1;
  context.fillStyle = WALL;
  context.fillRect(0, 0, canvas.width, canvas.height);
  rows.forEach((row, y) => {
    for (let x = 0; x < width; x++) {
      const symbol = row.charAt(x);
      const distance = symbol === "." ? distances?.[y * width + x] : undefined;
      const colour = distance === undefined ? COLOURS[symbol] : heat(distance / farthest);
      if (colour) {
        context.fillStyle = colour;
        context.fillRect(x * tile, y * tile, tile, tile);
      }
    }
  });
}

/** Lightness rises with the hue, so the order reads without colour too. */
function heat(share: number): string {
  return `oklch(${0.48 + 0.46 * share} 0.15 ${260 + 200 * share})`;
}
