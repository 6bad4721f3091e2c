import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { contextOf } from "./atlas";
import type { Brush } from "./Brush";
import { useBrush } from "./useBrush";

/** One thing as the board draws it, beside its name. */
export function Icon({ of }: { of: (brush: Brush) => HTMLCanvasElement | undefined }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const brush = useBrush();
  const image = brush && of(brush);
  useLayoutEffect(() => {
    if (!canvas.current || !image) return;
    canvas.current.width = canvas.current.height = image.width;
    contextOf(canvas.current).drawImage(image, 0, 0);
  }, [image]);
  return <canvas ref={canvas} class="icon pixelated" aria-hidden="true" />;
}
