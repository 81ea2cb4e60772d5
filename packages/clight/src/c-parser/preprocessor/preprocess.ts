/** Directives: includes, conditionals and the definition of macros. */
import type { SourceFile, Span } from "@bantam/core";
import { limits, reject, requireWithin } from "../errors.ts";
import { prelude, standardHeaders } from "./headers.ts";
import { type Token, tokenise } from "./lexer.ts";
import { Macros, spell } from "./macros.ts";

export type PreprocessorOptions = Readonly<{
  /** Gives the text of an included file, whose path has been joined to the folder of the file that includes it. */
  include?: (path: string) => string | undefined;
  defines?: Readonly<Record<string, string>>;
}>;

/** Evaluates the expression of an `#if`, which by now holds only constants and ends in an "end" token. */
type Evaluate = (tokens: readonly Token[]) => boolean;

/** "waiting" has yet to take a branch; "finished" has taken one, or lies within skipped text. */
type Conditional = { span: Span; state: "taking" | "waiting" | "finished"; sawElse: boolean };

function joinPath(from: string, relative: string): string {
  const parts = relative.startsWith("/") ? [] : from.split(/[/\\]/).slice(0, -1);
  for (const part of relative.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

function macroName(directive: Token, operands: readonly Token[]): string {
  if (operands[0]?.kind !== "name")
    reject((operands[0] ?? directive).span, `\`${directive.text}\` needs the name of a macro`);
  return operands[0].text;
}

class Preprocessor {
  readonly output: Token[] = [];
  readonly #macros = new Macros();
  readonly #readOnce = new Set<string>();
  readonly #options: PreprocessorOptions;
  readonly #evaluate: Evaluate;
  #isInSystemHeader = false;

  constructor(options: PreprocessorOptions, evaluate: Evaluate) {
    this.#options = options;
    this.#evaluate = evaluate;
  }

  /** Returns the file's "end" token. */
  read(file: SourceFile, depth: number): Token {
    const tokens = tokenise(file);
    const last = tokens.length - 1;
    const open: Conditional[] = [];
    const opensDirective = (at: number): boolean => tokens[at].startsLine && tokens[at].text === "#";
    this.#macros.noteRead(tokens[0].span, Math.max(last, file.text.length >> 5));
    for (let start = 0, end = 1; start < last; start = end++) {
      const isActive = (open.at(-1)?.state ?? "taking") === "taking";
      if (opensDirective(start)) {
        while (!tokens[end].startsLine) end++;
        const [name, ...operands] = tokens.slice(start + 1, end);
        if (name && !this.#conditional(name, operands, open, isActive) && isActive)
          this.#directive(name, operands, depth);
      } else {
        while (end < last && !opensDirective(end)) end++;
        for (const token of isActive ? this.#macros.expand(tokens.slice(start, end)) : [])
          this.output.push(this.#isInSystemHeader ? { ...token, isSystem: true } : token);
      }
    }
    if (open.length > 0) reject(open[open.length - 1].span, "This conditional has no `#endif`");
    return tokens[last];
  }

  /** Returns whether the directive was one of the conditionals. */
  #conditional(name: Token, operands: readonly Token[], open: Conditional[], isActive: boolean): boolean {
    const { text, span } = name;
    const decide = (): Conditional["state"] => (this.#holds(name, operands) ? "taking" : "waiting");
    if (text === "if" || text === "ifdef" || text === "ifndef") {
      open.push({ span, state: isActive ? decide() : "finished", sawElse: false });
    } else if (text === "elif" || text === "else" || text === "endif") {
      const current = open.pop() ?? reject(span, `\`#${text}\` has no \`#if\``);
      if (text === "endif") return true;
      if (current.sawElse) reject(span, `\`#${text}\` cannot follow \`#else\``);
      open.push({
        span: current.span,
        state: current.state === "waiting" ? decide() : "finished",
        sawElse: text === "else",
      });
    } else return false;
    return true;
  }

  #holds(name: Token, operands: readonly Token[]): boolean {
    if (name.text === "else") return true;
    if (name.text === "ifdef" || name.text === "ifndef")
      return this.#macros.has(macroName(name, operands)) === (name.text === "ifdef");
    const number = (like: Token, text: string): Token => ({ ...like, kind: "number", text });
    const resolved: Token[] = [];
    for (let at = 0; at < operands.length; at++) {
      const token = operands[at];
      if (token.text !== "defined") resolved.push(token);
      else {
        const width = operands[at + 1]?.text === "(" && operands[at + 3]?.text === ")" ? 3 : 1;
        const macro = macroName(token, operands.slice(at + (width + 1) / 2, at + width + 1));
        resolved.push(number(token, this.#macros.has(macro) ? "1" : "0"));
        at += width;
      }
    }
    // Here every integer is as wide as can be, and an unknown name is 0.
    const widened = this.#macros.expand(resolved).map((token) => {
      if (token.kind === "name") return number(token, "0LL");
      return token.kind === "number" ? number(token, `${token.text.replace(/l/gi, "")}LL`) : token;
    });
    return this.#evaluate([...widened, { ...(operands.at(-1) ?? name), kind: "end", text: "" }]);
  }

  #directive(name: Token, operands: readonly Token[], depth: number): void {
    switch (name.text) {
      case "define":
        macroName(name, operands);
        this.#macros.define(operands);
        break;
      case "undef":
        this.#macros.remove(macroName(name, operands));
        break;
      case "include":
        requireWithin(name.span, depth, limits.nesting, "The nesting of includes");
        this.#include(name, operands[0]?.kind === "name" ? this.#macros.expand(operands) : operands, depth + 1);
        break;
      case "pragma":
        if (operands[0]?.text === "once") this.#readOnce.add(name.span.file.path);
        if (operands[0]?.text === "pack") reject(name.span, "`#pragma pack` is not supported");
        break;
      case "error":
        reject(name.span, `#error ${spell(operands)}`);
        break;
      default:
        // Of another preprocessor's line marker only the flag 3 matters: errors point into the text as it was given.
        if (name.kind === "number") this.#isInSystemHeader = operands.some(({ text }) => text === "3");
        else if (name.text !== "line" && name.text !== "warning")
          reject(name.span, `\`#${name.text}\` is not a directive`);
    }
  }

  #include(directive: Token, operands: readonly Token[], depth: number): void {
    const { span } = operands[0] ?? directive;
    const [, quoted, bracketed] =
      /^(?:"([^"]+)"|<([^>]+)>)$/.exec(spell(operands)) ?? reject(span, 'Expected "FILE" or <FILE>');
    if (quoted) {
      const path = joinPath(span.file.path, quoted);
      if (this.#readOnce.has(path)) return;
      const text = this.#options.include?.(path);
      if (text !== undefined) {
        this.read({ path, text }, depth);
        return;
      }
    }
    const name = quoted ?? bracketed;
    const text =
      standardHeaders.get(name) ??
      reject(span, `Cannot find \`${name}\``, `The headers built in are ${[...standardHeaders.keys()].join(", ")}.`);
    const path = `<${name}>`;
    if (!this.#readOnce.has(path)) this.read({ path, text }, depth);
    this.#readOnce.add(path);
  }
}

export function preprocess(file: SourceFile, options: PreprocessorOptions, evaluate: Evaluate): Token[] {
  const preprocessor = new Preprocessor(options, evaluate);
  const defines = Object.entries(options.defines ?? {}).map(([name, value]) => `#define ${name} ${value}\n`);
  preprocessor.read({ path: "<built in>", text: prelude + defines.join("") }, 0);
  const end = preprocessor.read(file, 0);
  preprocessor.output.push(end);
  return preprocessor.output;
}
