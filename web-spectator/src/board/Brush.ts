import type { Schema } from "../api/types";
import type { Look, Terrain } from "../game/view";
import type { Atlas } from "./atlas";

/** Plain walls and floors change hue with depth, so that a new floor looks like one. */
const STONE = [0xc4bce0, 0xe0c4a0, 0xa8d4b4, 0xa4c4ec, 0xe8aca4, 0xd0a8ec];
const FLOOR_VARIANTS = 16;
const WALL_VARIANTS = 7;
const WHITE = 0xffffff;

/** Code page 437 has better walls and floors than ASCII does. */
const TEXT_MODE: Record<string, string> = { "#": "▒", ".": "·" };

type Image = HTMLCanvasElement;

/**
 * Chooses the sprite for each thing, or else its glyph. The server's picture/Brush chooses in the
 * same way, and docs/watching.md states the order.
 */
export class Brush {
  private readonly grounds = new Map<string, Image[]>();

  constructor(
    readonly atlas: Atlas,
    readonly glyphsOnly: boolean,
  ) {}

  /** A terrain's layers, lowest first. `wallBelow` hides a wall's face. */
  ground(terrain: Terrain, x: number, y: number, floor: number, wallBelow = false): Image[] {
    const noise = (Math.imul(x, 73856093) ^ Math.imul(y, 19349663)) >>> 8;
    const faces = terrain.role === "wall" && !wallBelow;
    const variant = faces
      ? `-face-${noise % WALL_VARIANTS}`
      : terrain.role === "floor"
        ? `-${noise % FLOOR_VARIANTS}`
        : "";
    const key = `${terrain.name}${variant} ${terrain.colour} ${floor}`;
    let layers = this.grounds.get(key);
    if (!layers) {
      layers = this.layers(terrain, faces ? [variant, "-face", ""] : [variant, ""], floor);
      this.grounds.set(key, layers);
    }
    return layers;
  }

  prop(prop: Terrain): Image {
    return this.thing([`terrain/${prop.name}`, `terrain/${prop.role}`], prop);
  }

  item(kind: Schema<"FrameItemKind">): Image {
    return this.thing([...byName("item/", kind.name), `item/${kind.category}`], kind);
  }

  monster(kind: Look): Image {
    return this.thing(byName("monster/", kind.name), kind);
  }

  player(dead: boolean): Image {
    return this.thing([dead ? "player-dead" : "player"], {
      glyph: dead ? "%" : "@",
      colour: WHITE,
    });
  }

  mark(name: string): Image | undefined {
    return this.atlas.sprite([`mark/${name}`], WHITE);
  }

  private layers(terrain: Terrain, endings: string[], floor: number): Image[] {
    const role = terrain.role.replaceAll("_", "-");
    const plain = (role === "wall" || role === "floor") && terrain.name === role;
    const stone = STONE[(floor - 1) % STONE.length] ?? WHITE;
    if (this.glyphsOnly) {
      return [
        this.atlas.glyph(
          TEXT_MODE[terrain.glyph] ?? terrain.glyph,
          role === "wall" && plain ? stone : terrain.colour,
        ),
      ];
    }
    const names = [terrain.name, role].flatMap((name) =>
      endings.map((ending) => `terrain/${name}${ending}`),
    );
    const top =
      this.atlas.sprite(names, plain ? stone : terrain.colour) ??
      this.atlas.glyph(terrain.glyph, terrain.colour);
    const under =
      plain || role === "wall" ? undefined : this.atlas.sprite(["terrain/floor"], stone);
    return under ? [under, top] : [top];
  }

  private thing(names: string[], look: Pick<Look, "glyph" | "colour">): Image {
    const sprite = this.glyphsOnly ? undefined : this.atlas.sprite(names, look.colour);
    return sprite ?? this.atlas.glyph(look.glyph, look.colour);
  }
}

/** The whole name, then each of its words from the last. */
function byName(prefix: string, name: string): string[] {
  return [name, ...name.split("-").reverse()].map((word) => prefix + word);
}
