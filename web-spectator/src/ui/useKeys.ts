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
      if (event.key.startsWith("Arrow") && target.closest("[data-scrolls]")) return;
      if (latest.current(event)) event.preventDefault();
    }
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, []);
}
