import "./docs.css";
import type { VNode } from "preact";
import { request } from "../../api/client";
import { useLoad } from "../../api/useLoad";
import type { PageProps } from "../../shell/routes";
import { capitalised, words } from "../../ui/format";
import { useTitle } from "../../ui/Page";
import { Empty, Loaded } from "../../ui/States";
import { PAGES, withOwnAddress } from "./manual";
import { Markdown } from "./Markdown";
import { QuickStart } from "./QuickStart";

export default function DocsPage({ params: { name } }: PageProps): VNode {
  useTitle(name ? titleOf(name) : "Connect an agent");
  return (
    <div class="page docs">
      <nav aria-label="Manual">
        <a href="/docs" aria-current={name ? undefined : "page"}>
          Connect an agent
        </a>
        {Array.from(PAGES.keys(), (page) => (
          <a key={page} href={`/docs/${page}`} aria-current={page === name ? "page" : undefined}>
            {titleOf(page)}
          </a>
        ))}
      </nav>
      <article class="prose">
        {name ? <ManualPage address={PAGES.get(name)} /> : <QuickStart />}
      </article>
    </div>
  );
}

function ManualPage({ address }: { address: string | undefined }): VNode {
  const source = useLoad(
    async (signal) => address && (await request(address, { signal })).text(),
    [address],
  );
  if (!address) return <Empty title="The manual has no such page" />;
  return (
    <Loaded load={source}>{(text) => <Markdown source={withOwnAddress(text ?? "")} />}</Loaded>
  );
}

function titleOf(name: string): string {
  return capitalised(words(name)).replace(/\b(api|mcp)\b/gi, (word) => word.toUpperCase());
}
