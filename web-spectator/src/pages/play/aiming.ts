import { distance } from "../../game/describe";
import { monsterAt, type Point, samePoint, type View } from "../../game/view";
import { type Direction, DIRECTIONS } from "./keymap";

export interface Aim {
  direction: Direction;
  distance: number;
}

/** How far the wielded weapon shoots; 0 if it does not. */
export function rangeOf(view: View): number {
  return (view.player.weapon && view.itemKinds[view.player.weapon.name]?.range) ?? 0;
}

export function tilesOf(from: Point, { direction, distance }: Aim): Point[] {
  const { x, y } = DIRECTIONS[direction];
  return Array.from({ length: distance }, (_, i) => ({
    x: from.x + x * (i + 1),
    y: from.y + y * (i + 1),
  }));
}

/** At the first monster that way, or else as far as the bow reaches. */
export function aimAlong(view: View, direction: Direction): Aim {
  const reach = { direction, distance: rangeOf(view) };
  const first = tilesOf(view.player, reach).findIndex((tile) => monsterAt(view, tile));
  return first < 0 ? reach : { direction, distance: first + 1 };
}

/** Undefined for a tile that is out of range, or on none of the eight lines. */
export function aimAt(view: View, target: Point): Aim | undefined {
  const far = distance(view.player, target);
  if (far > rangeOf(view)) return undefined;
  return (Object.keys(DIRECTIONS) as Direction[])
    .map((direction) => ({ direction, distance: far }))
    .find((aim) => tilesOf(view.player, aim).some((tile) => samePoint(tile, target)));
}

/** Undefined unless the two tiles touch. */
export function directionTo(from: Point, to: Point): Direction | undefined {
  return (Object.keys(DIRECTIONS) as Direction[]).find((direction) =>
    samePoint(DIRECTIONS[direction], { x: to.x - from.x, y: to.y - from.y }),
  );
}

/** At the nearest monster that is in line, if there is one. */
export function firstAim(view: View): Aim {
  const aims = Object.values(view.monsters).flatMap((monster) => aimAt(view, monster) ?? []);
  return aims.sort((one, other) => one.distance - other.distance)[0] ?? aimAlong(view, "east");
}
