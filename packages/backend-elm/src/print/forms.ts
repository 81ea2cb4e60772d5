/** Elm's constructs, laid out as elm-format does. */
import { type Block, indent, inline, stack } from "@bantam/core/typed";

/** An "open" form reaches as far right as it can, as `if` and a lambda do. */
export type Form = Readonly<{ lines: Block; level: "atom" | "application" | "operation" | "open" }>;

const tab = 4;
const levels: readonly Form["level"][] = ["atom", "application", "operation", "open"];

export const atom = (text: string): Form => ({ lines: [text], level: "atom" });

/** Puts punctuation before a block. What lines up with its start moves along, and what is indented keeps to tab stops. */
function after(prefix: string, [first, ...rest]: Block): Block {
  const lead = /^(?:[([{,] ?|:: |&& |\|\| |== )*/.exec(first)?.[0].length ?? 0;
  const nextStop = (column: number): number => tab * (Math.floor(column / tab) + 1);
  const shift = (line: string): number =>
    line.search(/\S/) < nextStop(lead) ? prefix.length : nextStop(lead + prefix.length) - nextStop(lead);
  return [prefix + first, ...rest.map((line) => line && " ".repeat(shift(line)) + line)];
}

/** In parentheses if it binds more loosely than `level`. */
export function atMost(level: Form["level"], { lines, level: own }: Form): Block {
  if (levels.indexOf(own) <= levels.indexOf(level)) return lines;
  return lines.length === 1 ? [`(${lines[0]})`] : [...after("(", lines), ")"];
}

export function call(head: Form | string, args: readonly Form[]): Form {
  const callee = typeof head === "string" ? atom(head) : head;
  if (args.length === 0) return callee;
  const [first, ...rest] = [callee, ...args].map((part) => atMost("atom", part));
  const line = inline([first, ...rest], " ");
  if (line !== undefined) return { lines: [line], level: "application" };
  const opening = inline([first, rest[0]], " ");
  const lines = opening === undefined ? [...first, ...indent(rest.flat())] : [opening, ...indent(rest.slice(1).flat())];
  return { lines, level: "application" };
}

export function operation(operator: string, operands: readonly Form[]): Form {
  const [first, ...rest] = operands.map((part) => atMost("application", part));
  const line = inline([first, ...rest], ` ${operator} `);
  const lines =
    line === undefined ? [...first, ...indent(rest.flatMap((part) => after(`${operator} `, part)))] : [line];
  return { lines, level: "operation" };
}

/** A list, a tuple or a record. */
export function bracketed([left, right]: string, items: readonly Block[], mustBreak = false): Form {
  if (items.length === 0) return atom(left + right);
  const line = mustBreak ? undefined : inline(items, ", ");
  if (line !== undefined) return atom(`${left} ${line} ${right}`);
  return { lines: [...items.flatMap((item, at) => after(at === 0 ? `${left} ` : ", ", item)), right], level: "atom" };
}

export const tuple = (items: readonly Form[]): Form =>
  bracketed(
    "()",
    items.map(({ lines }) => lines),
  );
export const list = (items: readonly Form[]): Form =>
  bracketed(
    "[]",
    items.map(({ lines }) => lines),
  );

/** `head` and then the body, on one line if the body is one. */
export const followedBy = (head: string, { lines }: Form): Block =>
  lines.length === 1 ? [`${head} ${lines[0]}`] : [head, ...indent(lines)];

export const record = (keys: readonly string[], values: readonly Form[]): Form =>
  bracketed(
    "{}",
    keys.map((key, at) => followedBy(`${key} =`, values[at])),
  );

export const lambda = (params: readonly string[], body: Form): Form => ({
  lines: followedBy(`\\${params.join(" ")} ->`, body),
  level: "open",
});

const between = (before: string, { lines }: Form, behind: string): Block =>
  lines.length === 1 ? [`${before} ${lines[0]} ${behind}`] : [before, ...indent(lines), behind];

export function conditional(test: Form, ifTrue: Form, ifFalse: Form): Form {
  const [first, ...rest] = ifFalse.lines;
  const otherwise = /^if\b/.test(first) ? [`else ${first}`, ...rest] : ["else", ...indent(ifFalse.lines)];
  return { lines: [...between("if", test, "then"), ...indent(ifTrue.lines), "", ...otherwise], level: "open" };
}

export function cases(subject: Form, branches: readonly (readonly [pattern: string, body: Form])[]): Form {
  const arms = branches.map(([pattern, { lines }]) => [`${pattern} ->`, ...indent(lines)]);
  return { lines: [...between("case", subject, "of"), ...indent(stack(arms, 1))], level: "open" };
}

export const equation = (left: readonly string[], { lines }: Form): Block => [`${left.join(" ")} =`, ...indent(lines)];

export const letIn = (bindings: readonly Block[], body: Form): Form => ({
  lines: ["let", ...indent(stack(bindings, 1)), "in", ...body.lines],
  level: "open",
});

/** Elm's comments nest, so a user's text must neither open nor close one. */
export function docComment(text: string | undefined): Block {
  if (!text?.trim()) return [];
  const [first, ...rest] = text
    .trim()
    .replace(/\{(?=-)|-(?=\})/g, "$& ")
    .replaceAll("\t", " ")
    .split(/\s*?\n[ ]*/);
  return [`{-| ${first}`, ...rest, "-}"];
}
