/** Other players of the same dungeon, drawn over a race's board. */
import { distance } from "../game/describe";
import { cssColour, type Point } from "../game/view";
import { canvasOf } from "./atlas";
import { between, type Surface } from "./Surface";

export interface Ghost {
  at: Point;
  /** Where it was in the picture before, if on this floor. */
  from?: Point;
  colour: number;
  /** A few letters of its name. */
  tag: string;
  dead: boolean;
}

const LONGEST_GLIDE_TILES = 4;

/** One that is out of the picture is a tag at its edge. `progress` is that of the board's motion. */
export function drawGhosts(
  surface: Surface,
  ghosts: Ghost[],
  player: Point,
  progress: number,
): void {
  const { context, camera, brush, tile } = surface;
  const size = Math.round(Math.max(9 * devicePixelRatio, tile * 0.55));
  context.font = `700 ${size}px ${getComputedStyle(context.canvas).fontFamily}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  const tagged: Point[] = [];
  for (const { at: to, from, colour, tag, dead } of ghosts) {
    const at = from && distance(from, to) <= LONGEST_GLIDE_TILES ? between(from, to, progress) : to;
    const [x, y] = [surface.x(at.x + 0.5), surface.y(at.y)];
    const inPicture = x > 0 && x < camera.width && y > -tile && y < camera.height;
    if (dead && !inPicture) continue;
    surface.faded(0.7, () => surface.image(tinted(brush.player(dead), colour), at));

    const [width, height] = [context.measureText(tag).width + size / 2, Math.round(size * 1.25)];
    // The player is drawn last, and would hide a tag on its own tile.
    const top = to.x === player.x && to.y === player.y + 1 ? y + tile : y - height;
    const corner = {
      x: Math.max(0, Math.min(camera.width - width, x - width / 2)),
      y: Math.max(0, Math.min(camera.height - height, top)),
    };
    const step = corner.y > camera.height / 4 ? -height : height;
    const covers = (other: Point): boolean =>
      Math.abs(other.x - corner.x) < width && Math.abs(other.y - corner.y) < height;
    while (tagged.some(covers)) corner.y += step;
    tagged.push(corner);
    context.fillStyle = inPicture && !dead ? cssColour(colour) : "#000000b0";
    context.fillRect(corner.x, corner.y, width, height);
    context.fillStyle = inPicture && !dead ? "#000" : cssColour(colour);
    context.fillText(tag, corner.x + width / 2, corner.y + height * 0.55);
  }
}

const tints = new WeakMap<HTMLCanvasElement, Map<number, HTMLCanvasElement>>();

function tinted(sprite: HTMLCanvasElement, colour: number): HTMLCanvasElement {
  const kept = tints.get(sprite) ?? new Map<number, HTMLCanvasElement>();
  tints.set(sprite, kept);
  const known = kept.get(colour);
  if (known) return known;
  const context = canvasOf(sprite.width, sprite.height);
  context.drawImage(sprite, 0, 0);
  context.globalCompositeOperation = "source-atop";
  context.fillStyle = `${cssColour(colour)}b0`;
  context.fillRect(0, 0, sprite.width, sprite.height);
  kept.set(colour, context.canvas);
  return context.canvas;
}
