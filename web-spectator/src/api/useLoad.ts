import { useCallback, useEffect, useRef, useState } from "preact/hooks";

export interface Load<T> {
  /** The latest answer. It stays while a refresh runs or fails. */
  data: T | undefined;
  error: unknown;
  reload: () => void;
}

/**
 * Loads a value, and again whenever `keys` change. With `refreshMs` it keeps the value fresh while
 * the tab is in view.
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
    async function run(first: boolean): Promise<void> {
      try {
        if (first || !document.hidden) {
          const data = await latestLoad.current(abort.signal);
          if (!abort.signal.aborted) setState({ key, data });
        }
      } catch (error) {
        if (abort.signal.aborted) return;
        setState((old) => ({ key, data: old.key === key ? old.data : undefined, error }));
      }
      if (refreshMs && !abort.signal.aborted) {
        timer = window.setTimeout(() => void run(false), refreshMs);
      }
    }
    void run(true);
    return () => {
      abort.abort();
      clearTimeout(timer);
    };
  }, [key, attempt, refreshMs]);

  const reload = useCallback(() => {
    setState((old) => ({ ...old, error: undefined }));
    setAttempt((count) => count + 1);
  }, []);
  return state.key === key
    ? { data: state.data, error: state.error, reload }
    : { data: undefined, error: undefined, reload };
}
