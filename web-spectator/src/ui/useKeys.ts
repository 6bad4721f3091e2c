import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Hands the page's key presses to `onKey`, which says whether it used one. Keys that a dialog, a
 * field or a focused control needs are left to it.
 */
export function useKeys(onKey: (event: KeyboardEvent) => boolean): void {
  const latest = useRef(onKey);
  latest.current = onKey;
  useLayoutEffect(() => {
    function listen(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
      const target = event.target instanceof Element ? event.target : document.body;
      const presses = event.key === "Enter" || event.key === " ";
      if (target.closest("dialog, textarea, select, input:not([type=range], [type=checkbox])"))
        return;
      if (presses && target.closest("button, a, summary, [type=checkbox]")) return;
      if (scrolls(target.closest("[data-scrolls]"), event.key)) return;
      if (latest.current(event)) event.preventDefault();
    }
    const abort = new AbortController();
    addEventListener("keydown", listen, { signal: abort.signal });
    addEventListener("click", releaseFocus, { signal: abort.signal, capture: true });
    return () => abort.abort();
  }, []);
}

/** A control that was clicked would otherwise take the next Space or Enter for itself. */
function releaseFocus({ detail: clicks, target }: MouseEvent): void {
  if (clicks > 0 && target instanceof Element && !target.closest("dialog")) {
    target.closest<HTMLElement>("button, [type=checkbox]")?.blur();
  }
}

function scrolls(box: Element | null, key: string): boolean {
  if (!box || !key.startsWith("Arrow")) return false;
  return key === "ArrowUp" || key === "ArrowDown"
    ? box.scrollHeight > box.clientHeight
    : box.scrollWidth > box.clientWidth;
}
