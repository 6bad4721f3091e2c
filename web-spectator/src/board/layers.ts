/** What the board draws, from the ground up. */
import { inSight, pileAt, type Point, pointOf, tileAt, type View } from "../game/view";
import type { Ghost } from "./ghosts";
import { drawGlow, drawLight } from "./lighting";
import { type Motion, PLAYER } from "./Motion";
import type { Surface } from "./Surface";

export const PRESSED_BUTTON = "#60d0c0";

/** What a page lays over the board. */
export interface Marks {
  /** The tile being looked at. */
  cursor?: Point;
  /** The tiles of a shot being aimed. */
  aim?: Point[];
  /** The monster whose knowledge shows in full, on a revealed floor. */
  mind?: string;
  /** The other racers on this floor. */
  ghosts?: Ghost[];
}

export function drawFloor(surface: Surface, motion: Motion): void {
  const { view } = motion;
  const { brush } = surface;
  const { left, top, right, bottom } = surface.camera.range(view);
  const above: (() => void)[] = [];
  const glows: (() => void)[] = [];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const tile = tileAt(view, x, y);
      if (!tile || (tile.sight === "unseen" && isSolidRock(view, x, y))) continue;
      const at = { x, y };
      const { terrain, prop } = tile;
      // A wall's dark face is easily taken for floor, which would spoil a trial.
      const faceless =
        terrain.role === "wall" &&
        (view.trial !== undefined || tileAt(view, x, y + 1)?.terrain.role === "wall");
      for (const layer of brush.ground(terrain, x, y, view.floor.number, faceless))
        surface.image(layer, at);
      // A trial is solved by counting tiles, which a chequered floor makes easy.
      if (view.trial && terrain.role !== "wall" && (x + y) % 2 === 0) surface.fill("#ffffff0e", at);
      const item = pileAt(view, x, y)[0];
      const kind = item && view.itemKinds[item.name];
      if (kind) stand(surface, brush.item(kind), at);
      if (prop) {
        above.push(() => stand(surface, brush.prop(prop), motion.prop(at)));
        if (terrain.role === "button") above.push(() => surface.frame(PRESSED_BUTTON, at));
      }
      if (inSight(tile) && terrain.role === "lit_lamp")
        glows.push(() => drawGlow(surface, at, 4, "#b07828"));
      if (inSight(tile) && terrain.role === "portal")
        glows.push(() => drawGlow(surface, at, view.trial ? 1.2 : 3, "#7840b0"));
    }
  }
  above.forEach((draw) => draw());
  drawLight(surface, view);
  if (brush.glyphsOnly) return;
  glows.forEach((draw) => draw());
  if (!view.floor.dark || view.player.lampLit)
    drawGlow(surface, motion.walking(PLAYER, view.player), 4.5, "#5c4420");
}

export function drawThreats(surface: Surface, view: View): void {
  for (const threat of view.threats) {
    surface.fill("#ec4a4855", pointOf(threat));
    surface.frame("#ec4a48", pointOf(threat));
  }
}

/** What every monster sees, and for the chosen one what it remembers too. */
export function drawMinds(surface: Surface, view: View, chosen: string | undefined): void {
  const wash = (spans: number[], colour: string): void => {
    for (let i = 0; i < spans.length; i += 2) {
      const [first = 0, length = 0] = spans.slice(i, i + 2);
      for (let index = first; index < first + length; index++) {
        surface.fill(colour, {
          x: index % view.floor.width,
          y: Math.floor(index / view.floor.width),
        });
      }
    }
  };
  const one = chosen !== undefined && view.minds?.[chosen] !== undefined;
  for (const [id, mind] of Object.entries(view.minds ?? {})) {
    const monster = view.monsters[id];
    if (!monster || (one && id !== chosen)) continue;
    if (one) wash(mind.remembers, "#4f8ff040");
    wash(mind.sees, one ? "#f5902e50" : "#f5902e1c");
    if (one) surface.frame("#fff", monster);
    if (mind.quarry) {
      surface.line("#ff7d70", monster, pointOf(mind.quarry), true);
      surface.frame("#ff7d70", pointOf(mind.quarry));
    }
  }
}

/** `facingWest` holds the ids of those that last went west. */
export function drawCreatures(surface: Surface, motion: Motion, facingWest: Set<string>): void {
  const { view } = motion;
  const { brush } = surface;
  const mirrored = (id: string): boolean => !brush.glyphsOnly && facingWest.has(id);
  for (const [id, monster] of Object.entries(view.monsters)) {
    const kind = view.monsterKinds[monster.name];
    if (!kind) continue;
    const at = motion.creature(id, monster);
    stand(surface, brush.monster(kind), at, mirrored(id));
    surface.image(brush.mark(monster.awareness), { x: at.x, y: at.y - 0.5 });
    if (!view.trial && monster.hp < monster.maxHp) health(surface, at, monster.hp / monster.maxHp);
  }
  const { player } = view;
  const at = motion.creature(PLAYER, player);
  surface.faded("hidden" in player.statuses ? 0.55 : 1, () =>
    stand(surface, brush.player(player.hp <= 0), at, mirrored(PLAYER)),
  );
  if (player.hp > 0 && player.hp < player.maxHp) health(surface, at, player.hp / player.maxHp);
}

export function drawMarks(surface: Surface, { cursor, aim }: Marks): void {
  aim?.forEach((tile) => surface.fill("#f7b84b50", tile));
  if (cursor) surface.frame("#f7b84b", cursor);
}

/** Walls that nobody could see stay black on a revealed floor, so that its rooms stand out. */
function isSolidRock(view: View, x: number, y: number): boolean {
  const near = [-1, 0, 1];
  return near.every((dy) =>
    near.every((dx) => (tileAt(view, x + dx, y + dy)?.terrain.role ?? "wall") === "wall"),
  );
}

/** A glyph replaces the one under it, as on a terminal; a sprite stands on its ground. */
function stand(surface: Surface, image: CanvasImageSource, at: Point, mirrored = false): void {
  if (surface.brush.glyphsOnly) surface.fill("#000", at);
  surface.image(image, at, mirrored);
}

function health(surface: Surface, { x, y }: Point, share: number): void {
  const bar = { x: x + 1 / 16, y: y + 15 / 16 };
  surface.fill("#5c1428", bar, 14 / 16, 1 / 16);
  surface.fill(share > 1 / 3 ? "#6cbd4c" : "#ec4a48", bar, (14 / 16) * share, 1 / 16);
}
