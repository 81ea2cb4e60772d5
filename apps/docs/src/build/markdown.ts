/** The pages are plain Markdown, written to be read in the repository too. This is what the site adds to them. */
import { deflateRawSync } from "node:zlib";
import type { MarkdownRenderer } from "vitepress";
import { fragmentPrefix } from "../playground/share.ts";

/** `<!-- widget: Playground -->` is invisible in the repository, and a component here. */
function placeWidgets(md: MarkdownRenderer): void {
  md.core.ruler.push("widgets", ({ tokens }) => {
    for (const token of tokens.filter(({ type }) => type === "html_block"))
      token.content = token.content.replace(/<!-- widget: (\w+) -->/, "<$1 />");
  });
}

/** Vue would read `{{` in inline code as an interpolation. */
function keepCodeLiteral(md: MarkdownRenderer): void {
  md.renderer.rules.code_inline = (tokens, at) => `<code v-pre>${md.utils.escapeHtml(tokens[at].content)}</code>`;
}

/** The site has the pages alone, so a link to another part of the repository keeps only its text. */
function unlinkRepository(md: MarkdownRenderer): void {
  md.core.ruler.push("repository-links", ({ tokens }) => {
    for (const children of tokens.map((token) => token.children ?? [])) {
      const isOutside = (token: (typeof children)[number]): boolean =>
        token.type === "link_open" && (token.attrGet("href") ?? "").startsWith("../");
      for (let open = children.findIndex(isOutside); open >= 0; open = children.findIndex(isOutside)) {
        const close = children.findIndex(({ type }, at) => at > open && type === "link_close");
        children.splice(close, 1);
        children.splice(open, 1);
      }
    }
  });
}

function linkSamplesToPlayground(md: MarkdownRenderer): void {
  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, at, ...rest) => {
    const html = fence?.(tokens, at, ...rest) ?? "";
    const { info, content } = tokens[at];
    if (info.trim() !== "coq" || content.includes("@import")) return html;
    const fragment = fragmentPrefix + deflateRawSync(content).toString("base64url");
    return html.replace(/<\/div>\s*$/, `<a class="try" href="./playground.html${fragment}">Try it</a></div>`);
  };
}

export function adaptMarkdown(md: MarkdownRenderer): void {
  md.use(placeWidgets).use(keepCodeLiteral).use(unlinkRepository).use(linkSamplesToPlayground);
}

/** A heading's anchor as GitHub makes it, so that one link works in the repository and on the site. */
export const slugify = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
