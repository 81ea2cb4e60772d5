/** The pages as they are read in the repository. The site's own links are tested with the site. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { slugify } from "../../apps/docs/src/build/markdown.ts";
import { sidebar } from "../../apps/docs/src/build/sidebar.ts";
import { repository } from "../support/folders.ts";
import { manual, pages } from "./pages.ts";

const proseOf = ({ text }) => text.replace(/^```.*?^```$/gms, "");
const linksIn = (page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .matchAll(/\]\(([^)\s]+)\)/g),
  ].map(([, target]) => target);
const anchorsIn = (page) => [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => slugify(title));

function isDead(page, link) {
  const [file, anchor] = link.split("#");
  const path = file ? join(dirname(page.path), file) : page.path;
  if (!anchor) return !existsSync(join(repository, path));
  const target = pages.find((each) => each.path === path);
  return !target || !anchorsIn(target).includes(anchor);
}

it.each(pages)("$path has no dead link", (page) => {
  expect(linksIn(page).filter((link) => !link.startsWith("https:") && isDead(page, link))).toEqual([]);
});

it("the README and the sidebar list every page", () => {
  const topics = manual.filter((name) => name !== "index.md");
  const inSidebar = sidebar.flatMap(({ items }) => items.map(({ link }) => `${link.slice(1)}.md`));
  expect(inSidebar.toSorted()).toEqual(topics.toSorted());
  expect(topics.filter((name) => !linksIn(pages[0]).includes(`docs/${name}`))).toEqual([]);
});
