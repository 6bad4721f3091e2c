import builtInIndex from "../../../libs/views/src/main/resources/dev/undercroft/views/atlas.json?url";
import builtInSheet from "../../../libs/views/src/main/resources/dev/undercroft/views/atlas.png?url";
import { useEffect, useState } from "preact/hooks";
import { api } from "../api/client";
import type { Schema } from "../api/types";
import { cssColour } from "../game/view";

type Index = Omit<Schema<"Atlas">, "png">;

export function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  return contextOf(Object.assign(document.createElement("canvas"), { width, height }));
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return context;
}

/** Cuts sprites and glyphs from the sheet, and keeps each in every colour that it was asked for. */
export class Atlas {
  readonly cell: number;
  private readonly cut = new Map<string, HTMLCanvasElement>();

  constructor(
    private readonly index: Index,
    private readonly sheet: HTMLImageElement,
  ) {
    this.cell = index.cell;
  }

  /** The first of these sprites that the atlas has, with its `.tint` layer in a colour. */
  sprite(names: string[], colour: number): HTMLCanvasElement | undefined {
    const { sprites } = this.index;
    const name = names.find((candidate) => candidate in sprites);
    if (name === undefined) return undefined;
    return this.kept(`${name} ${colour}`, () => {
      const context = this.copy(sprites[name]);
      const tinted = sprites[`${name}.tint`];
      if (tinted) context.drawImage(this.tinted(tinted, colour), 0, 0);
      return context.canvas;
    });
  }

  glyph(glyph: string, colour: number): HTMLCanvasElement {
    return this.kept(`glyph ${glyph} ${colour}`, () => {
      const { glyphs } = this.index;
      const place = glyphs.indexOf(glyphs.includes(glyph) ? glyph : "?");
      const columns = this.sheet.width / this.cell;
      return this.tinted([place % columns, Math.floor(place / columns)], colour);
    });
  }

  private kept(key: string, make: () => HTMLCanvasElement): HTMLCanvasElement {
    const canvas = this.cut.get(key) ?? make();
    this.cut.set(key, canvas);
    return canvas;
  }

  private copy(
    [column = 0, row = 0]: number[] = [],
    onto = canvasOf(this.cell, this.cell),
  ): CanvasRenderingContext2D {
    onto.drawImage(this.sheet, -column * this.cell, -row * this.cell);
    return onto;
  }

  private tinted(place: number[], colour: number): HTMLCanvasElement {
    const context = this.copy(place);
    context.globalCompositeOperation = "multiply";
    context.fillStyle = cssColour(colour);
    context.fillRect(0, 0, this.cell, this.cell);
    context.globalCompositeOperation = "destination-in";
    return this.copy(place, context).canvas;
  }
}

async function open(index: Index, address: string): Promise<Atlas> {
  const sheet = Object.assign(new Image(), { src: address });
  await sheet.decode();
  return new Atlas(index, sheet);
}

/** The arena's atlas. While the spectator service is away, play goes on with the built-in one. */
async function load(): Promise<Atlas> {
  try {
    const atlas = await api<Schema<"Atlas">>("/api/atlas", { signal: AbortSignal.timeout(5000) });
    return await open(atlas, `data:image/png;base64,${atlas.png}`);
  } catch {
    return open(await api<Index>(builtInIndex), builtInSheet);
  }
}

let loading: Promise<Atlas> | undefined;
let loaded: Atlas | undefined;

/** Undefined until it has arrived. If it cannot, the page shows its error state. */
export function useAtlas(): Atlas | undefined {
  const [state, setState] = useState<{ atlas?: Atlas; error?: unknown }>({ atlas: loaded });
  useEffect(() => {
    if (state.atlas) return;
    (loading ??= load()).then(
      (atlas) => setState({ atlas: (loaded = atlas) }),
      (error: unknown) => {
        loading = undefined;
        setState({ error });
      },
    );
  }, [state.atlas]);
  if (state.error) throw state.error;
  return state.atlas;
}
