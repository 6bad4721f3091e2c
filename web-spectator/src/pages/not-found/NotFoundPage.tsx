import type { VNode } from "preact";
import { Page } from "../../ui/Page";
import { Empty } from "../../ui/States";

export default function NotFoundPage(): VNode {
  return (
    <Page title="A dead end">
      <Empty title="There is no page at this address.">
        <a href="/">Back to the games</a>
      </Empty>
    </Page>
  );
}
