import { useEffect } from "preact/hooks";

/** Keeps the display on, since nobody touches a projector's laptop for hours. */
export function useWakeLock(): void {
  useEffect(() => {
    if (!("wakeLock" in navigator)) return;
    let held: Promise<WakeLockSentinel | undefined> | undefined;
    // A browser drops the lock of a hidden tab, and may refuse one to save its battery.
    function hold(): void {
      if (!document.hidden) held = navigator.wakeLock.request().catch(() => undefined);
    }
    hold();
    document.addEventListener("visibilitychange", hold);
    return () => {
      document.removeEventListener("visibilitychange", hold);
      void held?.then((lock) => lock?.release());
    };
  }, []);
}
