import type { VNode } from "preact";
import { Markdown } from "./Markdown";
import source from "./quick-start.md?raw";

/** The first steps, with this arena's own address in every example. */
export function QuickStart(): VNode {
  return <Markdown source={source.replaceAll("ARENA", location.origin)} />;
}
