import type { VNode } from "preact";

export function Switch(props: {
  label: string;
  on: boolean;
  onChange: (on: boolean) => void;
}): VNode {
  const { label, on, onChange } = props;
  return (
    <label class="check small">
      <input type="checkbox" role="switch" checked={on} onChange={() => onChange(!on)} />
      {label}
    </label>
  );
}
