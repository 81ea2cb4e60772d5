import { fail, type Span } from "@bantam/core";

export function reject(span: Span, title: string, hint?: string): never {
  fail({ code: "invalid-c", title, primary: { span }, hint });
}

/** For C that is valid, but outside the subset that Clight can express. `what` is plural. */
export function unsupported(span: Span, what: string, hint?: string): never {
  fail({ code: "unsupported", title: `${what} are not supported`, primary: { span }, hint });
}

/** Far above what C requires of a compiler, and low enough that no input takes long or exhausts the stack. */
export const limits = {
  tokens: 4_000_000,
  /** Tokens that macros may handle before any file is read, and for each token that is. */
  expansion: { initial: 200_000, perToken: 50 },
  /** Of statements, declarators, parentheses, includes and macro arguments. */
  nesting: 300,
  /** Of operators within operators, as in a long sum. */
  expressionHeight: 1000,
  /** Of the pointers, arrays and parameters that make up one type. */
  typeSize: 2000,
  objectBytes: 2 ** 31 - 1,
  /** The zeros that designators such as `[1000] =` skip, in all. */
  skippedItems: 2 ** 20,
  tokenLength: 2 ** 16,
} as const;

export function requireWithin(span: Span, amount: number, limit: number, what: string): void {
  if (amount > limit)
    fail({ code: "limit-exceeded", title: `${what} exceeds the limit of ${limit}`, primary: { span } });
}
