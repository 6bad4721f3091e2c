import type { VNode } from "preact";
import { ApiError } from "../../api/client";
import { Page } from "../../ui/Page";
import { Empty } from "../../ui/States";

export function isUnknown(error: unknown): boolean {
  return error instanceof ApiError && error.status === 404;
}

export function NoSuchContest(): VNode {
  return (
    <Page title="No such contest">
      <Empty title="This arena knows no contest at that address">
        <a href="/contests">See all contests</a>
      </Empty>
    </Page>
  );
}
