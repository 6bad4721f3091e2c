import type { VNode } from "preact";
import { Page } from "../../ui/Page";

export default function HomePage(): VNode {
  return <Page title="Down in the dark" lead="Bots and language models play a roguelike here." />;
}
