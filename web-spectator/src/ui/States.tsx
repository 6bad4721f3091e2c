import type { ComponentChildren, VNode } from "preact";
import { ApiError, causeOf, isOutage, messageOf } from "../api/client";
import type { Load } from "../api/useLoad";

export function Loading({ label = "Loading…" }: { label?: string }): VNode {
  return (
    <div class="state loading" role="status">
      <span class="state-map" aria-hidden="true" />
      {label}
    </div>
  );
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="state">
      <span class="state-map" aria-hidden="true" />
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

export function ErrorState({ error, retry }: { error: unknown; retry?: () => void }): VNode {
  return (
    <div class="state failed" role="alert">
      <span class="state-map" aria-hidden="true" />
      <strong>{isOutage(error) ? "Part of the arena is down" : "That did not work"}</strong>
      {messageOf(error)}
      {retry && <button onClick={retry}>Try again</button>}
    </div>
  );
}

/** Shows a load's loading or error state until there is data to give to `children`. */
export function Loaded<T>(props: {
  load: Load<T>;
  children: (data: T) => ComponentChildren;
}): VNode {
  const { data, error, reload } = props.load;
  if (data !== undefined) return <>{props.children(data)}</>;
  if (isOutage(error)) {
    const waiting = new ApiError(`${causeOf(error)} This page keeps trying.`, error.status);
    return <ErrorState error={waiting} retry={reload} />;
  }
  return error ? <ErrorState error={error} retry={reload} /> : <Loading />;
}
