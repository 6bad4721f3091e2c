import type { ComponentChildren, VNode } from "preact";
import { useLocation } from "preact-iso/router";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../api/client";
import { Notice } from "../../ui/Surfaces";

export interface Starter {
  busy: boolean;
  /** Runs one of the ways to begin a game, and then shows that game. */
  start: (begin: () => Promise<unknown>) => void;
  /** Why it did not begin. Put it beside the button. */
  refusal: ComponentChildren;
  dismiss: () => void;
}

export function useStarter(): Starter {
  const { url, route } = useLocation();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>();

  function start(begin: () => Promise<unknown>): void {
    setBusy(true);
    setError(undefined);
    begin()
      // Back returns to the editor or the invitation, but the plain lobby has the game's address.
      .then(() => route("/play", url === "/play"), setError)
      .finally(() => setBusy(false));
  }

  const refusal = Boolean(error) && <Refusal error={error} />;
  return { busy, start, refusal, dismiss: () => setError(undefined) };
}

function Refusal({ error }: { error: unknown }): VNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.scrollIntoView({ block: "nearest" }), [error]);
  return (
    <div ref={box}>
      <Notice tone="bad">{messageOf(error)}</Notice>
    </div>
  );
}
