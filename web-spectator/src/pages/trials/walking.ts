/** What a tap on a trial's board means. Trials have no macros, so the page lists the steps. */
import { pileAt, type Point, samePoint, tileAt, type View } from "../../game/view";
import { DIRECTIONS } from "../play/keymap";

export const WAYS = ["north", "south", "east", "west"] as const;
export type Way = (typeof WAYS)[number];

const OPEN_GROUND = ["floor", "open_door", "raised_gate", "button"];
const FALLING = ["rock", "gem"];

export function stepFrom(at: Point, way: Way): Point {
  return { x: at.x + DIRECTIONS[way].x, y: at.y + DIRECTIONS[way].y };
}

export function isWall(view: View, at: Point): boolean {
  return tileAt(view, at.x, at.y)?.terrain.role === "wall";
}

export function isOnAnItem(view: View): boolean {
  return pileAt(view, view.player.x, view.player.y).length > 0;
}

/**
 * One step to a tile next to the player, or a shortest way over open ground to a farther one.
 * Where every step counts, among monsters, falling things or hunger, it walks no way.
 */
export function stepsTo(view: View, target: Point): Way[] | undefined {
  const tile = tileAt(view, target.x, target.y);
  if (!tile || isWall(view, target)) return undefined;
  const step = WAYS.find((way) => samePoint(stepFrom(view.player, way), target));
  if (step) return [step];
  if (tile.prop || ["trap", "gate"].includes(tile.terrain.role) || !isStill(view)) return undefined;

  const ways = new Map<string, { at: Point; steps: Way[] }>();
  const reach = (at: Point, steps: Way[]): void => {
    if (!ways.has(`${at.x},${at.y}`)) ways.set(`${at.x},${at.y}`, { at, steps });
  };
  reach(view.player, []);
  for (const { at, steps } of ways.values()) {
    for (const way of WAYS) {
      const to = stepFrom(at, way);
      if (samePoint(to, target)) return [...steps, way];
      const ground = tileAt(view, to.x, to.y);
      if (ground && !ground.prop && OPEN_GROUND.includes(ground.terrain.role))
        reach(to, [...steps, way]);
    }
  }
  return undefined;
}

function isStill(view: View): boolean {
  const { width } = view.floor;
  const falls = (_: number, index: number): boolean =>
    FALLING.includes(tileAt(view, index % width, Math.floor(index / width))?.prop?.role ?? "");
  return (
    Object.keys(view.monsters).length === 0 &&
    view.player.food === undefined &&
    !view.tiles.some(falls)
  );
}
