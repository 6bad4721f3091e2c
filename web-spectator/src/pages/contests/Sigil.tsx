import type { VNode } from "preact";

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (const character of text) value = Math.imul(value ^ character.charCodeAt(0), 0x01000193);
  return value >>> 0;
}

export function colourOf(entrantId: string): string {
  return `oklch(80% 0.14 ${hash(entrantId) % 360})`;
}

/** An entrant's identicon, by which a team finds its row from across a room. */
export function Sigil({ of }: { of: string }): VNode {
  const bits = hash(`${of} sigil`) >>> 8;
  let path = "";
  for (let y = 0; y < 5; y++) {
    for (let x = 0; x < 5; x++) {
      if ((bits >> (3 * y + Math.abs(x - 2))) & 1) path += `M${x} ${y}h1v1h-1z`;
    }
  }
  return (
    <svg class="sigil" viewBox="-1 -1 7 7" aria-hidden="true" style={{ background: colourOf(of) }}>
      <path d={path} />
    </svg>
  );
}
