import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";

interface Props {
  title: string;
  /** A sentence under the title. */
  lead?: ComponentChildren;
  /** Controls beside the title. */
  actions?: ComponentChildren;
  /** For a title that a user wrote, which the blackletter face would make hard to read. */
  plainTitle?: boolean;
  wide?: boolean;
  children?: ComponentChildren;
}

/** The frame of an ordinary page: its heading, the tab's title, and a column of sections. */
export function Page({ title, lead, actions, plainTitle, wide, children }: Props): VNode {
  useTitle(title);
  return (
    <div class={wide ? "page wide" : "page"}>
      <div class="page-head">
        <div>
          <h1 class={plainTitle ? "plain" : undefined}>{title}</h1>
          {lead && <p class="lead">{lead}</p>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Undercroft`;
  }, [title]);
}
