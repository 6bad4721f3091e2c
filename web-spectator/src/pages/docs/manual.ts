/** The pages of docs/, which the build puts beside the app. */
const sources = import.meta.glob<string>("../../../../docs/*.md", {
  query: "?url",
  import: "default",
  eager: true,
});
const pictures = import.meta.glob<string>("../../../../docs/*.{png,gif,svg}", {
  query: "?url",
  import: "default",
  eager: true,
});

function byFileName(files: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(files).map(([path, address]) => [path.replace(/.*\//, ""), address]),
  );
}

/** Each page's address, by its name. */
export const PAGES = new Map(
  Array.from(byFileName(sources), ([file, address]) => [file.replace(/\.md$/, ""), address]),
);

export const PICTURES = byFileName(pictures);

/** Where a link in a page leads on this site. Undefined for a file that only a checkout has. */
export function linkTarget(href: string): string | undefined {
  if (/^(https?:\/\/|#|\/(?!\/))/.test(href)) return href;
  const [, name = "", fragment = ""] = /^(?:\.\/)?([\w-]+)\.md(#.*)?$/.exec(href) ?? [];
  return PAGES.has(name) ? `/docs/${name}${fragment}` : undefined;
}

/** Examples that call an arena call this one. Those about setting one up keep their addresses. */
export function withOwnAddress(page: string): string {
  return page.replace(/http:\/\/(127\.0\.0\.1|localhost):8080(?=\/(api|mcp)\b)/g, location.origin);
}
