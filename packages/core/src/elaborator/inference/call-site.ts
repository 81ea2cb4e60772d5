/** How an application was written, so that a message can say `+` where the term says `Nat.add`. */
import type { Span } from "../../diagnostics/source.ts";
import type { Preterm, PretermOf } from "../preterm.ts";

/** `args` leaves out the implicit ones. */
export type CallSite = Readonly<{ args: readonly Preterm[] }> &
  (
    | Readonly<{ kind: "call"; name: string | undefined }>
    | Readonly<{ kind: "operator"; name: string }>
    | Readonly<{ kind: "notation"; isList: boolean }>
  );

export const isImplicit = (arg: Preterm): boolean => arg.kind === "hole" && arg.origin.kind === "argument";

const textOf = ({ file, start, end }: Span): string => file.text.slice(start, end);

const reference = /^@?[\p{L}_][\p{L}\p{N}_'.]*/u;

export function callSiteOf({ head, args: all }: PretermOf<"app">): CallSite {
  const args = all.filter((arg) => !isImplicit(arg));
  const { span } = head;
  // What a notation puts in is located at the whole of its use.
  const isExpanded = args.some((arg) => arg.span.start >= span.start && arg.span.end <= span.end);
  if (!isExpanded)
    return {
      kind: "call",
      args,
      name: head.kind === "term" || head.kind === "variable" ? reference.exec(textOf(span))?.[0] : undefined,
    };
  const [left, right] = args;
  if (args.length === 2 && left.span.end <= right.span.start) {
    const around = textOf({ ...span, end: left.span.start }) + textOf({ ...span, start: right.span.end });
    const between = /^[\s)]*([^\s()]+)[\s(]*$/.exec(textOf({ ...span, start: left.span.end, end: right.span.start }));
    if (between && /^[\s()]*$/.test(around)) return { kind: "operator", args, name: between[1] };
  }
  return { kind: "notation", args, isList: textOf(span).startsWith("[") };
}
