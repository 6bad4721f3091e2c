import type { ComponentChildren, VNode } from "preact";

/** An input, select or textarea under its label. */
export function Field({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <label class="field">
      <span class="label">{label}</span>
      {children}
    </label>
  );
}
