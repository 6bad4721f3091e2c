import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { type ComponentChildren, h, type VNode } from "preact";
import { Table } from "../../ui/Surfaces";
import { linkTarget, PICTURES } from "./manual";

/** Markdown as elements. HTML in it shows as text. */
export function Markdown({ source }: { source: string }): VNode {
  return <>{all(Lexer.lex(source))}</>;
}

function all(tokens: Token[] = []): ComponentChildren {
  return tokens.map((token) => one(token as MarkedToken));
}

function one(token: MarkedToken): ComponentChildren {
  switch (token.type) {
    case "heading":
      return h(`h${token.depth}`, { id: slug(token.text) }, all(token.tokens));
    case "paragraph":
      return <p>{all(token.tokens)}</p>;
    case "blockquote":
    case "strong":
    case "em":
    case "del":
      return h(token.type, null, all(token.tokens));
    case "br":
    case "hr":
      return h(token.type, null);
    case "list":
      return h(
        token.ordered ? "ol" : "ul",
        null,
        token.items.map((item) => <li>{all(item.tokens)}</li>),
      );
    case "code":
      return <Code>{token.text}</Code>;
    case "codespan":
      return <code>{token.text}</code>;
    case "table":
      return table(token);
    case "link":
      return linkTarget(token.href) ? (
        <a href={linkTarget(token.href)}>{all(token.tokens)}</a>
      ) : (
        all(token.tokens)
      );
    case "image":
      return PICTURES.has(token.href) ? (
        <img src={PICTURES.get(token.href)} alt={token.text} />
      ) : (
        token.text
      );
    case "text":
      return token.tokens ? all(token.tokens) : withCharacters(token.text);
    case "escape":
    case "html":
      return token.text;
    default:
      return null;
  }
}

/** Entities such as `&emsp;` as the characters that they name. */
function withCharacters(text: string): string {
  return text.replace(
    /&#?\w+;/g,
    (entity) => new DOMParser().parseFromString(`<p>${entity}`, "text/html").body.textContent ?? "",
  );
}

function Code({ children }: { children: string }): VNode {
  return (
    <pre tabIndex={0}>
      <code>{children}</code>
    </pre>
  );
}

function table({ header, rows }: Tokens.Table): VNode {
  const cell =
    (tag: string) =>
    (each: Tokens.TableCell): VNode =>
      h(tag, { class: each.align === "right" ? "number" : undefined }, all(each.tokens)) as VNode;
  return (
    <Table label={header.map((each) => each.text).join(", ")}>
      <thead>
        <tr>{header.map(cell("th"))}</tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr>{row.map(cell("td"))}</tr>
        ))}
      </tbody>
    </Table>
  );
}

/** The anchor that GitHub gives a heading, so that one link works in both places. */
function slug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}
