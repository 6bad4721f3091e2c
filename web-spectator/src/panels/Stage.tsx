import "./stage.css";
import type { ComponentChildren, VNode } from "preact";

interface Props {
  head: ComponentChildren;
  board: ComponentChildren;
  controls: ComponentChildren;
  /** Panels about the player. */
  hero: ComponentChildren;
  /** Panels about what happened. */
  story: ComponentChildren;
}

/** The layout of one game, watched or played. On a wide screen it fills the window. */
export function Stage({ head, board, controls, hero, story }: Props): VNode {
  return (
    <div class="stage">
      <div class="stage-head">{head}</div>
      <div class="stage-main">
        {board}
        {controls}
      </div>
      <div class="stage-story">{story}</div>
      <div class="stage-hero" role="group" aria-label="The player" tabIndex={0} data-scrolls>
        {hero}
      </div>
    </div>
  );
}
