import type { ComponentChildren, VNode } from "preact";

export type Tone = "good" | "bad" | "warn" | "info" | "magic" | "accent";

export function Panel(props: {
  /** For links to it. */
  id?: string;
  title?: string;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}): VNode {
  return (
    <section class="panel" id={props.id}>
      {props.title && (
        <div class="panel-head">
          <h2>{props.title}</h2>
          {props.actions && <div class="row">{props.actions}</div>}
        </div>
      )}
      {props.children}
    </section>
  );
}

export function Badge({ tone, children }: { tone?: Tone; children: ComponentChildren }): VNode {
  return <span class={tone ? `badge tone-${tone}` : "badge"}>{children}</span>;
}

export function Notice({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return (
    <div class={`notice tone-${tone}`} role={tone === "bad" ? "alert" : "status"}>
      {children}
    </div>
  );
}

/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export function Table({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <div class="table-scroll" role="group" aria-label={label} tabIndex={0}>
      <table>{children}</table>
    </div>
  );
}

/** A row of large figures, each under its label. */
export function Stats({ figures }: { figures: Record<string, ComponentChildren> }): VNode {
  return (
    <dl class="stats">
      {Object.entries(figures).map(([label, value]) => (
        <div key={label}>
          <dt class="eyebrow">{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
