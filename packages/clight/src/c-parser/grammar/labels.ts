/** The labels of one function: those made for loops and switches, and those of `goto`. */
import type { Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import { NameSupply } from "../../clight/names.ts";
import type { Stmt } from "../../clight/syntax.ts";
import { fallsThrough } from "../../clight/traverse.ts";
import { limits, reject, requireWithin, unsupported } from "../errors.ts";
import type { Cursor } from "./cursor.ts";

/** An item of a compound statement: the position of its first token, and how many blocks labels have put around it. */
export type Item = Readonly<{ start: number; depth: number; stmts: readonly Stmt[] }>;

const structuredOnly = "A `goto` may jump forwards, to a label of a block that it stands in.";

export class Labels extends NameSupply {
  readonly #exited = new Set<string>();
  /** By the label's name in the source: the first `goto` that waits for it. */
  readonly #gotos = new Map<string, Readonly<{ label: string; position: number; span: Span }>>();
  readonly #placed = new Set<string>();

  exit(label: string): Stmt {
    this.#exited.add(label);
    return C.exit(label);
  }

  /** Makes a block only if something exits from it. */
  block(label: string, body: readonly Stmt[]): readonly Stmt[] {
    return this.#exited.has(label) ? [C.block(label, body)] : body;
  }

  fallsThrough(body: readonly Stmt[]): boolean {
    return fallsThrough(body, (label) => this.#exited.has(label));
  }

  /** Reads what follows `goto`. */
  goto(tokens: Cursor): Stmt {
    const { text, span } = tokens.identifier();
    if (this.#placed.has(text)) unsupported(span, "Backward jumps", structuredOnly);
    const waiting = this.#gotos.get(text) ?? { label: this.fresh(text), position: tokens.position, span };
    this.#gotos.set(text, waiting);
    tokens.expect(";");
    return this.exit(waiting.label);
  }

  /** Reads `name:`, and closes a block around the items from the first that jumps there. */
  place(tokens: Cursor, items: Item[]): void {
    const { text, span } = tokens.identifier();
    tokens.expect(":");
    if (this.#placed.has(text)) reject(span, `There is already a label \`${text}\``);
    this.#placed.add(text);
    const waiting = this.#gotos.get(text);
    if (!waiting) return;
    this.#gotos.delete(text);
    const first = items.findLastIndex(({ start }) => start < waiting.position);
    if (first < 0) unsupported(waiting.span, "Jumps into a block", structuredOnly);
    const enclosed = items.splice(first);
    const depth = enclosed.reduce((deepest, item) => Math.max(deepest, item.depth), 0) + 1;
    requireWithin(span, depth, limits.nesting, "The number of jumps that overlap here");
    items.push({
      start: enclosed[0].start,
      depth,
      stmts: [
        C.block(
          waiting.label,
          enclosed.flatMap(({ stmts }) => stmts),
        ),
      ],
    });
  }

  finish(): void {
    for (const [name, { span }] of this.#gotos) reject(span, `There is no label \`${name}\``);
  }
}
