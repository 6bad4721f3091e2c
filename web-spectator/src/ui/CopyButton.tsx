import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

export function CopyButton({ text, label = "Copy" }: { text: string; label?: string }): VNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // An arena served over plain HTTP has no clipboard.
      prompt("Copy this:", text);
    }
  }
  return (
    <button type="button" aria-live="polite" onClick={() => void copy()}>
      {copied ? "Copied" : label}
    </button>
  );
}
