import type { ComponentChildren, VNode } from "preact";
import { CopyButton } from "../ui/CopyButton";
import { Dialog } from "../ui/Dialog";
import { Notice } from "../ui/Surfaces";

/** Shows a secret that the arena does not keep. */
export function ShownOnce(props: {
  title: string;
  secret: string;
  onClose: () => void;
  children?: ComponentChildren;
}): VNode {
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <Notice tone="warn">Copy it now. It is never shown again.</Notice>
      <code class="secret">{props.secret}</code>
      <div class="row">
        <CopyButton text={props.secret} />
      </div>
      {props.children}
    </Dialog>
  );
}
