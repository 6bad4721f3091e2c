import { useLayoutEffect, useState } from "preact/hooks";

const PREFIX = "undercroft.v1.";
const CHANGED = "undercroft-stored";

/** Stands in where the browser refuses storage, for as long as the page is open. */
const unsaved = new Map<string, unknown>();

export function stored<T>(name: string): T | undefined {
  if (unsaved.has(name)) return unsaved.get(name) as T;
  try {
    return (JSON.parse(localStorage.getItem(PREFIX + name) ?? "null") as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function store(name: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(value ?? null));
  } catch {
    unsaved.set(name, value);
  }
  dispatchEvent(new Event(CHANGED));
}

/** A value that outlives the tab, and is the same in every tab that uses it. */
export function useStored<T>(name: string): [T | undefined, (value: T | undefined) => void] {
  const [value, setValue] = useState(() => stored<T>(name));
  // An ordinary effect runs a frame later, and would miss a change made in between.
  useLayoutEffect(() => {
    const read = (): void => setValue(stored<T>(name));
    const listening = new AbortController();
    // The second comes from other tabs.
    for (const event of [CHANGED, "storage"])
      addEventListener(event, read, { signal: listening.signal });
    return () => listening.abort();
  }, [name]);
  return [value, (next) => store(name, next)];
}
