/** What a trial adds to the board. The server's picture/TrialMarks draws the same. */
import {
  cssColour,
  type Monster,
  type Patrol,
  pileAt,
  type Point,
  pointOf,
  samePoint,
  tileAt,
  type View,
} from "../game/view";
import type { Motion } from "./Motion";
import type { Surface } from "./Surface";

const GUARDS = ["#7cc4f0", "#f7d154", "#c9a0ff", "#86d47c", "#ffa0c4", "#f5902e"];
const WAYS = { north: [0, -1], south: [0, 1], east: [1, 0], west: [-1, 0] };
const PLATE = "#08070c";
/** A route keeps this far to the right of its tiles' middle, so the way back shows beside it. */
const LANE = 0.17;

export function guardColour(index: number): string {
  return GUARDS[index % GUARDS.length] ?? "#fff";
}

/** Each tile of a guard's round, from where it stands, and the step that it takes from there. */
export function roundOf({ position, corners }: Patrol): { at: Point; way: Point }[] {
  const steps = [];
  let at = pointOf(position);
  for (const corner of [...corners, position].map(pointOf)) {
    while (!samePoint(at, corner)) {
      const way = { x: Math.sign(corner.x - at.x), y: Math.sign(corner.y - at.y) };
      steps.push({ at, way });
      at = { x: at.x + way.x, y: at.y + way.y };
    }
  }
  return steps;
}

/** The monsters that are no guards, with their ids, in the order that they act. */
export function fightersIn(view: View): [string, Monster][] {
  const guards = view.trial?.patrols.map((patrol) => pointOf(patrol.position)) ?? [];
  return Object.entries(view.monsters).filter(
    ([, monster]) => !guards.some((guard) => samePoint(guard, monster)),
  );
}

/** Under the creatures: rulers, the guards' routes, and the tiles' labels. */
export function drawTrialGround(surface: Surface, view: View): void {
  rulers(surface, view);
  view.trial?.patrols.forEach((patrol, index) => route(surface, patrol, guardColour(index)));
  for (const { x, y, text, colour } of view.labels ?? []) {
    if (surface.brush.glyphsOnly && glyphAt(view, x, y) === text) continue;
    plate(surface, text, cssColour(colour), { x: x + 1, y: y + 1 }, 1);
  }
}

/** Over the creatures: which way guards face, and monsters' order and hit points. */
export function drawTrialCreatures(surface: Surface, motion: Motion): void {
  const { view } = motion;
  view.trial?.patrols.forEach((patrol, index) => {
    const tile = pointOf(patrol.position);
    const id = Object.entries(view.monsters).find(([, each]) => samePoint(each, tile))?.[0];
    const at = id ? motion.walking(id, tile) : tile;
    const way = pointOf(WAYS[patrol.facing]);
    arrow(surface, PLATE, beside(at, way, 0.74, 0), way, 0.34);
    arrow(surface, guardColour(index), beside(at, way, 0.68, 0), way, 0.24);
  });
  for (const [id, monster] of fightersIn(view)) {
    const at = motion.creature(id, monster);
    plate(surface, id, "#fff", { x: at.x - 0.04, y: at.y - 0.08 }, 0);
    pips(surface, at, monster);
  }
}

function rulers(surface: Surface, view: View): void {
  const { context, tile } = surface;
  setFont(surface, Math.min(tile * 0.5, 13 * devicePixelRatio));
  const write = (value: number, own: number, x: number, y: number): void => {
    context.fillStyle = value === own ? "#f7b84b" : "#8a809c";
    context.fillText(String(value), surface.x(x), surface.y(y));
  };
  for (let x = 0; x < view.floor.width; x++) write(x, view.player.x, x + 0.5, -0.33);
  for (let y = 0; y < view.floor.height; y++) write(y, view.player.y, -0.4, y + 0.5);
}

function route(surface: Surface, patrol: Patrol, colour: string): void {
  const round = roundOf(patrol);
  round.forEach(({ at, way }, index) => {
    const next = round[(index + 1) % round.length] ?? { at, way };
    const before = round.at(index - 1) ?? { at, way };
    const from = bend(at, before.way, way);
    const to = bend(next.at, way, next.way);
    surface.faded(0.6, () => surface.line(colour, from, to));
    arrow(surface, colour, beside(at, way, 0.6, LANE), way, 0.13);
  });
}

/** Where the lane that comes into a tile meets the one that leaves it. */
function bend(at: Point, coming: Point, going: Point): Point {
  const turned = coming.x * going.x + coming.y * going.y;
  if (turned < 0) return at;
  return beside(turned > 0 ? at : beside(at, coming, 0, LANE), going, 0, LANE);
}

/** So far ahead, and so far to the right, for one who goes that way. */
function beside(at: Point, way: Point, ahead: number, right: number): Point {
  return { x: at.x + way.x * ahead - way.y * right, y: at.y + way.y * ahead + way.x * right };
}

function arrow(surface: Surface, colour: string, tip: Point, way: Point, size: number): void {
  const { context } = surface;
  context.fillStyle = colour;
  context.beginPath();
  for (const { x, y } of [tip, beside(tip, way, -size, size), beside(tip, way, -size, -size)])
    context.lineTo(surface.x(x + 0.5), surface.y(y + 0.5));
  context.fill();
}

/** Text on a dark ground. `anchor` is 0 for a `corner` at its top left, and 1 for its bottom right. */
function plate(surface: Surface, text: string, colour: string, corner: Point, anchor: 0 | 1): void {
  const { context, tile } = surface;
  const size = Math.min(tile * 0.62, Math.max(tile * 0.42, 14 * devicePixelRatio));
  const [width, height] = [Math.round(size * (0.62 * text.length + 0.24)), Math.round(size * 1.08)];
  const [left, top] = [surface.x(corner.x) - anchor * width, surface.y(corner.y) - anchor * height];
  context.fillStyle = PLATE;
  context.fillRect(left, top, width, height);
  setFont(surface, size);
  context.fillStyle = colour;
  context.fillText(text, left + width / 2, top + height * 0.55);
}

function pips(surface: Surface, { x, y }: Point, { hp, maxHp }: Monster): void {
  const gap = 1 / 16;
  const pitch = Math.min(0.25, (1 - gap) / maxHp);
  const left = x + (1 - pitch * maxHp - gap) / 2;
  surface.fill(PLATE, { x: left, y: y + 0.76 }, pitch * maxHp + gap, 0.24);
  for (let pip = 0; pip < maxHp; pip++) {
    const at = { x: left + gap + pip * pitch, y: y + 0.81 };
    surface.fill(pip < hp ? "#ff5a50" : "#453f57", at, pitch - gap, 0.14);
  }
}

function setFont({ context }: Surface, pixels: number): void {
  context.font = `700 ${pixels}px "Atkinson Hyperlegible Mono Variable", monospace`;
  context.textAlign = "center";
  context.textBaseline = "middle";
}

function glyphAt(view: View, x: number, y: number): string | undefined {
  const item = pileAt(view, x, y)[0];
  return (item ? view.itemKinds[item.name] : tileAt(view, x, y)?.terrain)?.glyph;
}
