/** A level in a link. It stands after the #, so no server sees or limits it. */
import { base64Of } from "../../../ui/base64";
import { type Draft, EDITOR, MOST_BYTES } from "./drafts";

const VERSION_1 = "#level1=";

export async function linkTo(draft: Draft): Promise<string> {
  const packed = new Blob([JSON.stringify(draft)])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const base64 = await base64Of(new Response(packed));
  return EDITOR + VERSION_1 + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function holdsALevel(hash: string): boolean {
  return /^#level\d+=/.test(hash);
}

export async function draftIn(hash: string): Promise<Draft> {
  if (!hash.startsWith(VERSION_1)) throw new Error("This link is from a newer arena.");
  try {
    const { level, levelIndex, ruleset } = JSON.parse(
      await unpacked(hash.slice(VERSION_1.length)),
    ) as Record<string, unknown>;
    if (typeof level !== "string") throw new TypeError("no level");
    return {
      level,
      levelIndex: typeof levelIndex === "number" ? levelIndex : undefined,
      ruleset: typeof ruleset === "string" ? ruleset : undefined,
    };
  } catch (cause) {
    throw new Error("This link holds no whole level. It may have been cut short.", { cause });
  }
}

function unpacked(base64: string): Promise<string> {
  const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, out) {
      if ((size += chunk.length) > 2 * MOST_BYTES) throw new RangeError("too large");
      out.enqueue(chunk);
    },
  });
  const text = new Blob([Uint8Array.from(binary, (each) => each.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(bounded);
  return new Response(text).text();
}
