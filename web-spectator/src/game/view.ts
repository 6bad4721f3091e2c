/** A frame as the pages use it, and how a turn's change is laid over it. */
import type { Schema } from "../api/types";

export type Frame = Schema<"Frame">;
export type Change = Schema<"FrameChange">;
export type Terrain = Schema<"FrameTerrain">;
export type Look = Schema<"FrameLook">;
export type Monster = Schema<"FrameMonster">;
export type Item = Schema<"FrameItem">;
export type Trial = Schema<"FrameTrial">;
export type Patrol = Schema<"FramePatrol">;

/** A frame whose tiles are unpacked: one code for each, in reading order. It is never altered. */
export type View = Omit<Frame, "tiles"> & { tiles: Uint32Array };

export interface Point {
  x: number;
  y: number;
}

const SIGHTS = ["remembered", "unlit", "visible", "unseen"] as const;

export interface Tile {
  sight: (typeof SIGHTS)[number];
  terrain: Terrain;
  prop: Terrain | undefined;
}

export function viewOf(frame: Frame): View {
  return { ...frame, tiles: overlaid(blank(frame.floor), frame.tiles) };
}

export function changed(view: View, change: Change): View {
  const { tiles: runs, ...patch } = change;
  const next = merged(view, patch) as View;
  if ("floor" in patch) next.tiles = overlaid(blank(next.floor), runs ?? []);
  else if (runs) next.tiles = overlaid(view.tiles.slice(), runs);
  return next;
}

/** Undefined for a tile that is unknown or beyond the edge. */
export function tileAt(view: View, x: number, y: number): Tile | undefined {
  const { width, height } = view.floor;
  if (x < 0 || y < 0 || x >= width || y >= height) return undefined;
  const code = view.tiles[y * width + x] ?? 0;
  const terrain = code === 0 ? undefined : view.terrains[((code >> 2) & 1023) - 1];
  if (!terrain) return undefined;
  const prop = code >> 12 === 0 ? undefined : view.terrains[(code >> 12) - 1];
  return { sight: SIGHTS[code & 3] ?? "remembered", terrain, prop };
}

export function isPassed({ outcome }: View): boolean {
  return outcome.status === "completed" && outcome.result === "victory";
}

export function inSight(tile: Tile | undefined): boolean {
  return tile?.sight === "visible" || tile?.sight === "unlit";
}

export function pileAt(view: View, x: number, y: number): Item[] {
  return (x >= 0 && x < view.floor.width && view.piles[y * view.floor.width + x]) || [];
}

/** The id and the monster on a tile. */
export function monsterAt(view: View, at: Point): [string, Monster] | undefined {
  return Object.entries(view.monsters).find(([, monster]) => samePoint(monster, at));
}

export function pointOf([x = 0, y = 0]: number[] = []): Point {
  return { x, y };
}

export function samePoint(one: Point, other: Point): boolean {
  return one.x === other.x && one.y === other.y;
}

export function cssColour(colour: number): string {
  return `#${colour.toString(16).padStart(6, "0")}`;
}

function blank(floor: Frame["floor"]): Uint32Array {
  return new Uint32Array(floor.width * floor.height);
}

function overlaid(tiles: Uint32Array, runs: number[][]): Uint32Array {
  for (const [first = 0, ...codes] of runs) tiles.set(codes, first);
  return tiles;
}

/** RFC 7396, leaving the target as it is. */
function merged(target: unknown, patch: unknown): unknown {
  if (!isObject(patch)) return patch;
  const result = isObject(target) ? { ...target } : {};
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) Reflect.deleteProperty(result, name);
    else result[name] = merged(result[name], value);
  }
  return result;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
