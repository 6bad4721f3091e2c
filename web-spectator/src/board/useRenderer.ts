import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { View } from "../game/view";
import type { Marks } from "./layers";
import { Renderer } from "./Renderer";
import { useBrush } from "./useBrush";

/** Keeps a canvas showing a view. Give the canvas the ref. */
export function useRenderer(
  view: View | undefined,
  pauseMs: number,
  marks: Marks = {},
): [RefObject<HTMLCanvasElement | null>, Renderer | undefined] {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [renderer, setRenderer] = useState<Renderer>();
  const brush = useBrush();
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const made = new Renderer(canvas.current);
    setRenderer(made);
    return () => made.dispose();
  }, []);
  const { cursor, aim, mind, ghosts } = marks;
  useLayoutEffect(
    () => renderer?.dress(brush, { cursor, aim, mind, ghosts }),
    [renderer, brush, cursor, aim, mind, ghosts],
  );
  useLayoutEffect(() => {
    if (view) renderer?.show(view, pauseMs);
  }, [renderer, view, pauseMs]);
  return [canvas, renderer];
}
