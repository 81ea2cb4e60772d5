/** Which modules get their fields from others: by `Include`, as an alias, or as an instance of a functor. */
import { identifier, type Sentence } from "./sentences.ts";

/** A mention of a module, at an offset in the file. `name` is in full, and begins with `library`. */
export type ModuleMention = Readonly<{ at: number; library: string; name: string }>;

/** The module `to` has the fields of `from`. */
export type ModuleCopy = Readonly<{ to: string; from: ModuleMention }>;

const opening = new RegExp(
  String.raw`^(Module|Section)\s+(?:(?:Type|Import|Export)\b\s*-?(?:\([^)]*\))?\s*)?(${identifier})`,
  "u",
);

/** The `:=` of a `with` constraint does not begin a body. */
const withoutConstraints = (command: string): string =>
  command.replace(/\bwith\s+(Definition|Module)\s+\S+?\s*:=/g, (constraint) => " ".repeat(constraint.length));

/** In the order of the source. */
export function moduleCopies(
  sentences: readonly Sentence[],
  library: string,
  mentions: readonly ModuleMention[],
): ModuleCopy[] {
  const mentionAt = new Map(mentions.map((mention) => [mention.at, mention]));
  const paths = [library];
  return sentences.flatMap(({ command, end }) => {
    const enclosing = paths[paths.length - 1];
    const [, keyword, name] = opening.exec(command) ?? [];
    if (/^End\s/.test(command)) paths.pop();
    if (!keyword && !/^Include\b/.test(command)) return [];
    const to = keyword === "Module" ? `${enclosing}.${name}` : enclosing;
    const heads = [...withoutConstraints(command).matchAll(/(?:^Include(?:\s+Type\b)?|:=|<\+)[\s!(]*/g)];
    if (heads.length === 0) paths.push(to);
    return heads.flatMap((head) => {
      const from = mentionAt.get(end - command.length + head.index + head[0].length);
      return from ? [{ to, from }] : [];
    });
  });
}
