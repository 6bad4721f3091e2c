import { inSight, type Point, type Tile, tileAt, type View } from "../game/view";
import { canvasOf } from "./atlas";
import type { Surface } from "./Surface";

type Light = [number, number, number];

const UNKNOWN: Light = [56, 56, 80];
const REMEMBERED: Light = [96, 104, 148];
const REMEMBERED_IN_A_TRIAL: Light = [176, 184, 220];
const NEVER_SEEN: Light = [176, 150, 190];
const UNLIT: Light = [136, 146, 196];
const NEAR: Light = [255, 246, 224];
const FAR: Light = [172, 160, 176];
const SIGHT = 8;

const maps = new WeakMap<View, HTMLCanvasElement>();

/** Dims what is remembered or far from a flame. Stretching one pixel a tile softens the edges. */
export function drawLight(surface: Surface, view: View): void {
  const { context, tile } = surface;
  const map = maps.get(view) ?? lightMap(view);
  maps.set(view, map);
  context.globalCompositeOperation = "multiply";
  context.imageSmoothingEnabled = !surface.brush.glyphsOnly;
  context.drawImage(map, surface.x(0), surface.y(0), map.width * tile, map.height * tile);
  context.imageSmoothingEnabled = false;
  context.globalCompositeOperation = "source-over";
}

/** A warm halo, `radius` tiles wide. */
export function drawGlow(surface: Surface, at: Point, radius: number, colour: string): void {
  const { context } = surface;
  const [x, y, reach] = [surface.x(at.x + 0.5), surface.y(at.y + 0.5), radius * surface.tile];
  const glow = context.createRadialGradient(x, y, 0, x, y, reach);
  glow.addColorStop(0, colour);
  glow.addColorStop(1, "#000");
  // Dodging brightens what is there and leaves black as it is, so no light spills on the unknown.
  context.globalCompositeOperation = "color-dodge";
  context.fillStyle = glow;
  context.fillRect(x - reach, y - reach, reach * 2, reach * 2);
  context.globalCompositeOperation = "source-over";
}

function lightMap(view: View): HTMLCanvasElement {
  const { width, height } = view.floor;
  const context = canvasOf(width, height);
  const pixels = context.createImageData(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * 4;
      pixels.data.set(
        view.trial
          ? trialLightOn(tileAt(view, x, y))
          : lightOn(tileAt(view, x, y), Math.hypot(x - view.player.x, y - view.player.y)),
        at,
      );
      pixels.data[at + 3] = 255;
    }
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

/** Every known tile of a trial must be easy to read. */
function trialLightOn(tile: Tile | undefined): Light {
  return tile?.sight === "remembered" ? REMEMBERED_IN_A_TRIAL : lightOn(tile, 0);
}

function lightOn(tile: Tile | undefined, distance: number): Light {
  if (!tile) return UNKNOWN;
  if (!inSight(tile)) return tile.sight === "unseen" ? NEVER_SEEN : REMEMBERED;
  if (tile.sight === "unlit") return UNLIT;
  const far = Math.min(1, distance / SIGHT) ** 2;
  return NEAR.map((near, channel) => near + ((FAR[channel] ?? near) - near) * far) as Light;
}
