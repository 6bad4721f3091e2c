/** The game in words. */
import { capitalised, count, words } from "../ui/format";
import type { Action, Game } from "./step";
import {
  inSight,
  type Item,
  monsterAt,
  pileAt,
  type Point,
  samePoint,
  type Terrain,
  tileAt,
  type View,
} from "./view";

const LANDMARKS = [
  "stairs_down",
  "stairs_up",
  "portal",
  "door",
  "locked_door",
  "trap",
  "button",
  "lever",
  "gate",
  "raised_gate",
];
const MOST_THINGS = 12;

export function nameOf(thing: Item): string {
  return thing.title ? `${thing.title} (${words(thing.name)})` : words(thing.name);
}

export function distance(from: Point, to: Point): number {
  return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
}

/** Such as "3 east, 1 north". */
export function bearing(from: Point, to: Point): string {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const parts = [
    dx && `${Math.abs(dx)} ${dx > 0 ? "east" : "west"}`,
    dy && `${Math.abs(dy)} ${dy > 0 ? "south" : "north"}`,
  ];
  return parts.filter(Boolean).join(", ") || "here";
}

export function describeAction(action: Action): string {
  const parts = [action.action, action.direction, action.itemType, action.distance];
  return words(
    parts
      .filter((part) => part !== undefined)
      .map(String)
      .join(" "),
  );
}

export function describeEnding(ending: Game["ending"], cause: string | undefined): string {
  if (ending === "victory") return "Victory";
  if (ending === "death") return cause ? `Killed by ${words(cause)}` : "Died";
  return ending === "timeout" ? "Ran out of time" : "Gave up";
}

/** As `describeEnding`, but a trial is passed or failed. */
export function describeResult(game: Pick<Game, "ending" | "causeOfDeath" | "trial">): string {
  if (game.trial) return game.ending === "victory" ? "Passed" : "Failed";
  return describeEnding(game.ending, game.causeOfDeath);
}

/** Such as "Levers, level 3". */
export function trialName({ family, level }: { family: string; level: number }): string {
  return `${capitalised(words(family))}, level ${level}`;
}

export interface Label {
  name: string;
  detail: string;
}

/** All that is known to be on a tile, topmost first. */
export function describeTile(view: View, at: Point): Label[] {
  const tile = tileAt(view, at.x, at.y);
  if (!tile) return [];
  const labels: Label[] = [];
  if (samePoint(view.player, at))
    labels.push({ name: "the player", detail: `${view.player.hp}/${view.player.maxHp} hp` });
  const monster = monsterAt(view, at)?.[1];
  if (monster) {
    const state = [
      `${monster.hp}/${monster.maxHp} hp`,
      ...new Set([monster.awareness, ...monster.statuses]),
    ];
    const about = view.monsterKinds[monster.name]?.description ?? "";
    labels.push({ name: nameOf(monster), detail: `${state.join(", ")}. ${about}` });
  }
  if (tile.prop) labels.push({ name: words(tile.prop.name), detail: tile.prop.description });
  for (const item of pileAt(view, at.x, at.y).slice(0, 4)) {
    labels.push({ name: nameOf(item), detail: view.itemKinds[item.name]?.description ?? "" });
  }
  if (labels.length === 0 || tile.terrain.role !== "floor") {
    const note = {
      remembered: " (remembered)",
      unseen: " (never seen)",
      unlit: " (unlit)",
      visible: "",
    }[tile.sight];
    labels.push({
      name: terrainName(view, tile.terrain, at) + note,
      detail: tile.terrain.description,
    });
  }
  return labels;
}

/** A trial's gates go by their numbers. */
function terrainName(view: View, terrain: Terrain, at: Point): string {
  const label = terrain.role.endsWith("gate") && view.labels?.find((each) => samePoint(each, at));
  return label ? `${words(terrain.name)} ${label.text}` : words(terrain.name);
}

/** The board for a screen reader: where the player is, and the nearest things in sight. */
export function describeScene(view: View): string {
  const { player, floor } = view;
  const things: (Point & { name: string })[] = [];
  view.tiles.forEach((code, index) => {
    if (code === 0) return;
    const [x, y] = [index % floor.width, Math.floor(index / floor.width)];
    const tile = tileAt(view, x, y);
    if (!tile || !inSight(tile)) return;
    const landmark =
      tile.prop ?? (LANDMARKS.includes(tile.terrain.role) ? tile.terrain : undefined);
    const item = pileAt(view, x, y)[0];
    if (landmark) things.push({ x, y, name: terrainName(view, landmark, { x, y }) });
    if (item) things.push({ x, y, name: nameOf(item) });
  });
  const monsters = Object.values(view.monsters).map((monster) => ({
    ...monster,
    name: `${nameOf(monster)} with ${monster.hp} hp`,
  }));
  const nearestFirst = (one: Point, other: Point): number =>
    distance(player, one) - distance(player, other);
  const listed = [...monsters.sort(nearestFirst), ...things.sort(nearestFirst)]
    .slice(0, view.trial ? undefined : MOST_THINGS)
    .map((thing) => `${thing.name}: ${bearing(player, thing)}.`);
  return [
    `Turn ${count(view.turn)}, floor ${floor.number}.`,
    `The player is at ${player.x}, ${player.y} with ${player.hp} of ${player.maxHp} hp.`,
    ...walls(view),
    ...listed,
  ].join(" ");
}

function walls(view: View): string[] {
  const sides = Object.entries({
    north: [0, -1],
    east: [1, 0],
    south: [0, 1],
    west: [-1, 0],
  } as const)
    .filter(
      ([, [dx, dy]]) =>
        tileAt(view, view.player.x + dx, view.player.y + dy)?.terrain.role === "wall",
    )
    .map(([side]) => side);
  return sides.length > 0 ? [`Wall to the ${sides.join(" and ")}.`] : [];
}
