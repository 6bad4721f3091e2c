import { useEffect, useRef, useState } from "preact/hooks";

/** Follows a value, changing at most once every `ms`, and always coming to rest on the latest. */
export function useThrottled<T>(value: T, ms: number): T {
  const [held, setHeld] = useState(value);
  const changedAt = useRef(0);
  useEffect(() => {
    if (value === held) return;
    const timer = setTimeout(
      () => {
        changedAt.current = performance.now();
        setHeld(value);
      },
      changedAt.current + ms - performance.now(),
    );
    return () => clearTimeout(timer);
  }, [value, held, ms]);
  return held;
}
