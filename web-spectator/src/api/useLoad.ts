import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { isOutage } from "./client";
import { useReportOutage } from "./outages";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;

export interface Load<T> {
  /** The latest answer. It stays while a refresh runs or fails. */
  data: T | undefined;
  error: unknown;
  reload: () => void;
}

/**
 * Loads a value, and again whenever `keys` change. With `refreshMs` it keeps the value fresh while
 * the tab is in view. Through an outage it keeps trying, with growing pauses.
 */
export function useLoad<T>(
  load: (signal: AbortSignal) => Promise<T>,
  keys: readonly unknown[],
  refreshMs?: number,
): Load<T> {
  const key = JSON.stringify(keys);
  const [state, setState] = useState<{ key: string; data?: T; error?: unknown }>({ key });
  const [attempt, setAttempt] = useState(0);
  const latestLoad = useRef(load);
  latestLoad.current = load;

  useEffect(() => {
    const abort = new AbortController();
    let timer: number | undefined;
    let outages = 0;
    async function run(first: boolean): Promise<void> {
      try {
        if (first || !document.hidden) {
          const data = await latestLoad.current(abort.signal);
          if (!abort.signal.aborted) setState({ key, data });
          outages = 0;
        }
      } catch (error) {
        if (abort.signal.aborted) return;
        setState((old) => ({ key, data: old.key === key ? old.data : undefined, error }));
        outages = isOutage(error) ? outages + 1 : 0;
      }
      const pause =
        outages > 0 ? Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** (outages - 1)) : refreshMs;
      if (pause && !abort.signal.aborted) {
        timer = window.setTimeout(() => void run(false), pause);
      }
    }
    void run(true);
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, [key, attempt, refreshMs]);

  // Without data, the error stands in its place.
  useReportOutage(state.key === key && state.data !== undefined ? state.error : undefined);

  const reload = useCallback(() => {
    setState((old) => ({ ...old, error: undefined }));
    setAttempt((count) => count + 1);
  }, []);
  return state.key === key
    ? { data: state.data, error: state.error, reload }
    : { data: undefined, error: undefined, reload };
}
