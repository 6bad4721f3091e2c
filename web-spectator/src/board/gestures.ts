import type { Point } from "../game/view";
import type { Renderer } from "./Renderer";

const DRAG_BEGINS_PX = 6;
const PINCH_STEP = 1.3;
const WHEEL_STEP = 60;

interface Listeners {
  onHover: (tile: Point | undefined) => void;
  onTap: (tile: Point) => void;
  onCamera: () => void;
}

/** Makes a canvas answer drags, pinches, the wheel, taps and hovering, until `signal` aborts. */
export function listenForGestures(
  canvas: HTMLCanvasElement,
  renderer: Renderer,
  listeners: Listeners,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, Point>();
  let dragging = false;
  let pinchedAt = 0;
  let wheeled = 0;
  const placeOf = (event: PointerEvent): Point => ({ x: event.clientX, y: event.clientY });
  const spread = (): number => {
    const [one, other] = pointers.values();
    return one && other ? Math.hypot(one.x - other.x, one.y - other.y) : 0;
  };
  const zoom = (direction: number): void => {
    renderer.zoom(direction);
    listeners.onCamera();
  };

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    dragging = pointers.size > 1;
    pinchedAt = spread();
  }

  function move(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (!last) return listeners.onHover(renderer.tileUnder(event));
    const [dx, dy] = [event.clientX - last.x, event.clientY - last.y];
    dragging ||= Math.hypot(dx, dy) > DRAG_BEGINS_PX;
    if (!dragging) return;
    pointers.set(event.pointerId, placeOf(event));
    if (pointers.size === 1) {
      renderer.drag(dx, dy);
      listeners.onHover(undefined);
      listeners.onCamera();
    } else if (spread() > pinchedAt * PINCH_STEP || spread() < pinchedAt / PINCH_STEP) {
      zoom(spread() - pinchedAt);
      pinchedAt = spread();
    }
  }

  function release(event: PointerEvent): void {
    const tapped = pointers.delete(event.pointerId) && !dragging && event.type === "pointerup";
    if (tapped) listeners.onTap(renderer.tileUnder(event));
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    wheeled +=
      event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_STEP;
    if (Math.abs(wheeled) < WHEEL_STEP) return;
    zoom(-wheeled);
    wheeled = 0;
  }

  canvas.addEventListener("pointerdown", press, { signal });
  canvas.addEventListener("pointermove", move, { signal });
  canvas.addEventListener("pointerup", release, { signal });
  canvas.addEventListener("pointercancel", release, { signal });
  canvas.addEventListener("mouseleave", () => listeners.onHover(undefined), { signal });
  canvas.addEventListener("wheel", wheel, { signal, passive: false });
}
