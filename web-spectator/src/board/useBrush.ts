import { useMemo } from "preact/hooks";
import { useStored } from "../ui/storage";
import { useAtlas } from "./atlas";
import { Brush } from "./Brush";

const brushes = new Map<boolean, Brush>();

export function useGlyphMode(): [boolean, (glyphs: boolean) => void] {
  const [glyphs, setGlyphs] = useStored<boolean>("glyphs");
  return [glyphs === true, setGlyphs];
}

/** The brush of the viewer's choice, once the atlas has arrived. */
export function useBrush(): Brush | undefined {
  const atlas = useAtlas();
  const [glyphs] = useGlyphMode();
  return useMemo(() => {
    if (atlas && !brushes.has(glyphs)) brushes.set(glyphs, new Brush(atlas, glyphs));
    return brushes.get(glyphs);
  }, [atlas, glyphs]);
}
