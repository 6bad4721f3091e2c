import { useEffect, useRef } from "preact/hooks";

/** Calls `then` once, `ms` after the last change of `ms` or `key`. Undefined holds it back. */
export function useDelay(
  ms: number | undefined,
  then: (() => void) | undefined,
  key?: unknown,
): void {
  const latest = useRef(then);
  latest.current = then;
  useEffect(() => {
    if (ms === undefined) return;
    const timer = setTimeout(() => latest.current?.(), ms);
    return () => clearTimeout(timer);
  }, [ms, key]);
}
