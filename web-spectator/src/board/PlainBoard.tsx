import "./board.css";
import type { ComponentChildren, VNode } from "preact";
import type { View } from "../game/view";
import { useRenderer } from "./useRenderer";

/** A board that is only looked at. It is black until it has a view. */
export function PlainBoard(props: {
  view: View | undefined;
  pauseMs: number;
  children?: ComponentChildren;
}): VNode {
  const [canvas] = useRenderer(props.view, props.pauseMs);
  return (
    <div class={props.view?.trial ? "board trial" : "board"} data-turn={props.view?.turn}>
      <canvas ref={canvas} class="tiles plain" aria-hidden="true" />
      {props.children}
    </div>
  );
}
