import "./board.css";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { describeScene, describeTile } from "../game/describe";
import { monsterAt, type Point, samePoint, type View } from "../game/view";
import { listenForGestures } from "./gestures";
import { Hud } from "./Hud";
import type { Marks } from "./layers";
import { Minimap } from "./Minimap";
import { useGlyphMode } from "./useBrush";
import { useRenderer } from "./useRenderer";

const KEY_PAN_PX = 64;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Props extends Marks {
  view: View;
  /** How long the view will stay, which bounds its animation. */
  pauseMs: number;
  /** Makes it the player's own board: taps go here, and the camera returns with each turn. */
  onTap?: (tile: Point) => void;
  /** Laid over the middle of the board. */
  children?: ComponentChildren;
}

/** The board with all its controls: a camera to drag and zoom, a minimap, and names under the pointer. */
export function Board({ view, pauseMs, onTap, children, ...marks }: Props): VNode {
  const [hovered, setHovered] = useState<Point>();
  const [moved, setMoved] = useState(false);
  const [mapped, setMapped] = useState(false);
  const [glyphs, setGlyphs] = useGlyphMode();
  const cursor = marks.cursor ?? hovered;
  const mind = (cursor && monsterAt(view, cursor)?.[0]) ?? marks.mind;
  const [canvas, renderer] = useRenderer(view, pauseMs, { ...marks, cursor, mind });
  const tap = useRef(onTap);
  tap.current = onTap;

  useEffect(() => {
    if (!canvas.current || !renderer) return;
    const abort = new AbortController();
    const onHover = (tile: Point | undefined): void =>
      setHovered((old) => (old && tile && samePoint(old, tile) ? old : tile));
    const onTap = (tile: Point): void => (tap.current ?? onHover)(tile);
    listenForGestures(
      canvas.current,
      renderer,
      { onHover, onTap, onCamera: () => setMoved(true) },
      abort.signal,
    );
    return () => abort.abort();
  }, [canvas, renderer]);

  useEffect(() => {
    if (!tap.current) return;
    renderer?.camera.followAgain();
    setHovered(undefined);
  }, [renderer, view.turn]);

  function steer(change: () => void): void {
    change();
    setMoved(renderer?.camera.moved ?? false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const pan = event.shiftKey ? PANS[event.key] : undefined;
    if (!pan) return;
    event.preventDefault();
    steer(() => renderer?.drag(pan[0] * KEY_PAN_PX, pan[1] * KEY_PAN_PX));
  }

  const hasMinimap = !view.minds && !view.trial;
  const labels = cursor ? describeTile(view, cursor) : [];
  return (
    <div class={view.trial ? "board trial" : "board"} data-turn={view.turn} data-mapped={mapped}>
      <canvas
        ref={canvas}
        class={onTap ? "tiles playable" : "tiles"}
        role="img"
        aria-label={describeScene(view)}
        tabIndex={0}
        onKeyDown={onKeyDown}
      />
      <Hud view={view} />
      {hasMinimap && <Minimap view={view} />}
      <dl
        class={cursor && cursor.y > view.floor.height / 2 ? "names above" : "names"}
        hidden={labels.length === 0}
        aria-live={marks.cursor ? "polite" : "off"}
      >
        {labels.map(({ name, detail }, i) => (
          <div key={i}>
            <dt>{name}</dt> <dd>{detail}</dd>
          </div>
        ))}
      </dl>
      {moved && (
        <button class="compact recentre" onClick={() => steer(() => renderer?.recentre())}>
          Recentre
        </button>
      )}
      <div class="board-tools">
        {hasMinimap && (
          <button class="compact map" aria-pressed={mapped} onClick={() => setMapped(!mapped)}>
            Map
          </button>
        )}
        <button
          class="compact"
          aria-label="Zoom out"
          onClick={() => steer(() => renderer?.zoom(-1))}
        >
          −
        </button>
        <button class="compact" aria-label="Zoom in" onClick={() => steer(() => renderer?.zoom(1))}>
          +
        </button>
        <button
          class="compact"
          aria-label="Glyphs"
          title="Glyphs in place of sprites"
          aria-pressed={glyphs}
          onClick={() => setGlyphs(!glyphs)}
        >
          @
        </button>
      </div>
      {children}
    </div>
  );
}
