/** Macro expansion. Each token carries the macros that produced it, and none of those expands it again. */
import { positionAt, type Span } from "@bantam/core";
import { limits, reject, requireWithin } from "../errors.ts";
import { type Token, tokenise } from "./lexer.ts";

type Macro = Readonly<{ params?: readonly string[]; body: readonly Token[] }>;
type Origin = Readonly<{ macro: string; depth: number; outer?: Origin }>;
type Traced = Token & Readonly<{ origin?: Origin; frozen?: boolean }>;

const variadic = "__VA_ARGS__";

const copy = ({ kind, text, frozen }: Traced, span: Span, followsSpace: boolean, origin?: Origin): Traced => ({
  kind,
  text,
  span,
  startsLine: false,
  followsSpace,
  origin,
  frozen,
});

function cameFrom({ origin }: Traced, macro: string): boolean {
  for (let at = origin; at; at = at.outer) if (at.macro === macro) return true;
  return false;
}

function lexOne(text: string, like: Token): Token {
  requireWithin(like.span, text.length, limits.tokenLength, "The length of this token");
  const tokens = /^\/[/*]/.test(text) ? [] : tokenise({ path: like.span.file.path, text });
  if (tokens.length !== 2) reject(like.span, `\`${text}\` is not one token`);
  return { ...like, kind: tokens[0].kind, text };
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

export const spell = (tokens: readonly Token[]): string =>
  tokens.map(({ text, followsSpace }, i) => (followsSpace && i > 0 ? ` ${text}` : text)).join("");

/** Reads the parameters after the opening parenthesis, and returns them with the position of the body. */
function parseParams(line: readonly Token[]): readonly [string[], number] {
  const params: string[] = [];
  if (line[2]?.text === ")") return [params, 3];
  for (let at = 2; at + 1 < line.length; at += 2) {
    const { kind, text } = line[at];
    if (kind !== "name" && text !== "...") break;
    params.push(kind === "name" ? text : variadic);
    if (line[at + 1].text === ")") return [params, at + 2];
    if (line[at + 1].text !== "," || kind !== "name") break;
  }
  return reject(line[0].span, `The parameters of the macro \`${line[0].text}\` are malformed`);
}

export class Macros {
  readonly #definitions = new Map<string, Macro>();
  /** Tokens handled so far. A few short macros can ask for billions. */
  #work = 0;
  #allowance: number = limits.expansion.initial;

  has(name: string): boolean {
    return this.#definitions.has(name);
  }

  remove(name: string): void {
    this.#definitions.delete(name);
  }

  /** `line` is what follows `#define`. */
  define(line: readonly Token[]): void {
    const [params, start] = line[1]?.text === "(" && !line[1].followsSpace ? parseParams(line) : [undefined, 1];
    const body = line.slice(start);
    if (body[0]?.text === "##" || body.at(-1)?.text === "##")
      reject(line[0].span, "A macro cannot start or end with `##`");
    this.#definitions.set(line[0].text, { params, body });
  }

  noteRead(span: Span, tokens: number): void {
    this.#allowance = Math.min(limits.tokens, this.#allowance + tokens * limits.expansion.perToken);
    this.#charge(span, tokens);
  }

  #charge(span: Span, tokens: number): void {
    this.#work += tokens;
    requireWithin(span, this.#work, this.#allowance, "The number of tokens, with macros expanded,");
  }

  expand(tokens: readonly Traced[], depth = 0): Traced[] {
    const pending = tokens.toReversed();
    const out: Traced[] = [];
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro = token.kind === "name" && !token.frozen ? this.#definitions.get(token.text) : undefined;
      if (!macro || (macro.params && pending.at(-1)?.text !== "(")) out.push(this.#predefined(token));
      else if (cameFrom(token, token.text)) out.push({ ...token, frozen: true });
      else {
        const origin = { macro: token.text, depth: (token.origin?.depth ?? 0) + 1, outer: token.origin };
        requireWithin(token.span, Math.max(depth, origin.depth), limits.nesting, "The nesting of macros");
        const args = macro.params ? this.#arguments(token, macro.params, pending) : new Map<string, Traced[]>();
        for (const produced of this.#substitute(token, macro, args, depth).reverse())
          pending.push(copy(produced, produced.span, produced.followsSpace, origin));
      }
    }
    return out;
  }

  #predefined(token: Traced): Traced {
    const { text, span } = token;
    if (text === "__FILE__") return lexOne(quote(span.file.path), token);
    if (text !== "__LINE__") return token;
    this.#charge(span, span.start >> 8);
    return lexOne(String(positionAt(span.file, span.start).line), token);
  }

  #arguments(name: Token, params: readonly string[], pending: Traced[]): Map<string, Traced[]> {
    const args: Traced[][] = [[]];
    const isVariadic = params.at(-1) === variadic;
    pending.pop();
    for (let depth = 0; ; ) {
      const token = pending.pop() ?? reject(name.span, `The arguments of the macro \`${name.text}\` are never closed`);
      this.#charge(name.span, 1);
      if (token.text === "(") depth++;
      if (token.text === ")" && depth-- === 0) break;
      if (token.text === "," && depth === 0 && !(isVariadic && args.length === params.length)) args.push([]);
      else args[args.length - 1].push(token);
    }
    if (isVariadic && args.length === params.length - 1) args.push([]);
    const given = params.length === 0 && args.length === 1 && args[0].length === 0 ? 0 : args.length;
    if (given !== params.length)
      reject(name.span, `The macro \`${name.text}\` takes ${params.length} arguments, not ${given}`);
    return new Map(params.map((param, i) => [param, args[i]]));
  }

  #substitute(use: Token, { params, body }: Macro, args: ReadonlyMap<string, Traced[]>, depth: number): Traced[] {
    const out: Traced[] = [];
    const expanded = new Map<string, Traced[]>();
    let canPaste = false;
    for (let at = 0; at < body.length; at++) {
      const pastes = body[at].text === "##";
      if (pastes) at++;
      const token = copy(body[at], use.span, body[at].followsSpace);
      const arg = args.get(token.text);
      const quoted =
        params && token.text === "#"
          ? (args.get(body[++at]?.text) ?? reject(use.span, "`#` needs a parameter"))
          : undefined;
      let part: readonly Traced[] = quoted ? [lexOne(quote(spell(quoted)), token)] : (arg ?? [token]);
      if (arg && !pastes && body[at + 1]?.text !== "##") {
        part = expanded.get(token.text) ?? this.expand(arg, depth + 1);
        expanded.set(token.text, [...part]);
      }
      this.#charge(use.span, part.length + 1);
      for (const [i, next] of part.entries()) {
        const left = i === 0 && pastes && canPaste ? out.pop() : undefined;
        if (left) this.#charge(use.span, left.text.length >> 4);
        out.push(
          left
            ? lexOne(left.text + next.text, left)
            : i === 0
              ? copy(next, next.span, (at === 0 ? use : token).followsSpace)
              : next,
        );
      }
      canPaste = part.length > 0 || (pastes && canPaste);
    }
    return out;
  }
}
