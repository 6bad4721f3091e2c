/**
 * Back returns to where the reader was, and a link opens on the element that it names. The browser
 * does neither for pages whose content arrives after the navigation.
 */
import { useLocation } from "preact-iso/router";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Browsers ration changes to the history, so a scroll is noted only once it has stopped. */
const SETTLE_MS = 200;
const LONGEST_WAIT_MS = 10_000;
const READER_ACTS = ["wheel", "touchstart", "pointerdown", "keydown"];

let settling: number | undefined;
/** Set while the page is being kept at its place. */
let holding: AbortController | undefined;

export function useScrollPlace(): void {
  const { url, path, wasPush } = useLocation() as ReturnType<typeof useLocation> & {
    wasPush: boolean;
  };
  const shownPath = useRef<string>(undefined);

  useLayoutEffect(() => {
    history.scrollRestoration = "manual";
    const abort = new AbortController();
    const { signal } = abort;
    addEventListener("scroll", noteSoon, { signal });
    // Before the router adds an entry for the link.
    addEventListener("click", note, { signal, capture: true });
    addEventListener("popstate", arrive, { signal });
    return () => abort.abort();
  }, []);

  useLayoutEffect(() => {
    if (wasPush || path !== shownPath.current) arrive();
    // The router empties an entry's state whenever it changes the query.
    else note();
    shownPath.current = path;
  }, [url, path, wasPush]);
}

/** For a part that the query names. Back still returns to where the reader was. */
export function openOn(element: Element): void {
  if (!notedPlace() && !holding) hold(() => element.scrollIntoView());
}

function note(): void {
  clearTimeout(settling);
  if (!holding && notedPlace() !== scrollY) history.replaceState({ scrollY }, "");
}

function noteSoon(): void {
  clearTimeout(settling);
  settling = window.setTimeout(note, SETTLE_MS);
}

function notedPlace(): number | undefined {
  return (history.state as { scrollY?: number } | null)?.scrollY;
}

function arrive(): void {
  clearTimeout(settling);
  holding?.abort();
  const top = notedPlace();
  const id = location.hash.slice(1);
  scrollTo(0, top ?? 0);
  if (top) hold(() => scrollTo(0, top));
  else if (top === undefined && id) hold(() => document.getElementById(id)?.scrollIntoView());
}

/** Scrolls again whenever the page grows, until the reader takes over. */
function hold(scroll: () => void): void {
  const abort = (holding = new AbortController());
  const growth = new ResizeObserver(scroll);
  growth.observe(document.body);
  const timer = setTimeout(() => abort.abort(), LONGEST_WAIT_MS);
  for (const type of READER_ACTS) {
    addEventListener(type, () => abort.abort(), { signal: abort.signal, capture: true });
  }
  abort.signal.addEventListener("abort", () => {
    holding = undefined;
    growth.disconnect();
    clearTimeout(timer);
  });
}
