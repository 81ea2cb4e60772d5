/** Three ways for Coq's extraction to represent numbers in OCaml. */

export type Numbers = Readonly<{
  /** Coq commands that go before `Extraction`. */
  directives: string;
  /** OCaml that defines `read` and `show`, between a string and an extracted `Z`. */
  conversions: string;
  rewrite?(extracted: string): string;
}>;

/** Exact: Coq's own binary and unary numbers. */
export const inductive: Numbers = {
  directives: "Require Import ExtrOcamlBasic.",
  conversions: `open Program
let rec positive n = if n = 1 then XH else if n land 1 = 0 then XO (positive (n / 2)) else XI (positive (n / 2))
let read text = match int_of_string text with 0 -> Z0 | n -> Zpos (positive n)
let rec bits = function XH -> "0b1" | XO p -> bits p ^ "0" | XI p -> bits p ^ "1"
let show = function Z0 -> "0" | Zpos p -> bits p | Zneg _ -> "negative"`,
};

/** Exact: Coq's stock mappings to GMP's integers, which leave `Z.land`, `Z.lor` and `Z.lxor` working bit by bit. */
export const zarith: Numbers = {
  directives: "Require Import ExtrOcamlBasic ExtrOcamlZBigInt ExtrOcamlNatBigInt.",
  conversions: "let read = Z.of_string\nlet show = Z.to_string",
};

/** The annotation avoids polymorphic comparison. */
const onInts = (operator: string): string => `((${operator}) : int -> int -> bool)`;
const identity = "(fun (a : int) -> a)";
const atLeast = (floor: number): string => `(fun (a : int) -> if a < ${floor} then ${floor} else a)`;

const ordered = {
  add: "(+)",
  mul: "( * )",
  succ: "Stdlib.succ",
  eqb: onInts("="),
  ltb: onInts("<"),
  leb: onInts("<="),
  min: "(fun (a : int) b -> if a < b then a else b)",
  max: "(fun (a : int) b -> if a < b then b else a)",
  compare: "(fun (a : int) b -> if a < b then Lt else if a > b then Gt else Eq)",
};

/** These agree with Coq's on natural numbers and divisors other than 0, which is all that the programs use. */
const integral = {
  ...ordered,
  div: "(/)",
  modulo: "(mod)",
  land: "(land)",
  lor: "(lor)",
  lxor: "(lxor)",
  shiftl: "(lsl)",
  shiftr: "(asr)",
  even: "(fun a -> a land 1 = 0)",
  odd: "(fun a -> a land 1 = 1)",
};

const natural = {
  ...integral,
  sub: "(fun (a : int) b -> if a < b then 0 else a - b)",
  pred: "(fun a -> if a = 0 then 0 else a - 1)",
};

const machineOperations: Record<string, Record<string, string>> = {
  "BinInt.Z": {
    ...integral,
    sub: "(-)",
    opp: "(~-)",
    gtb: onInts(">"),
    geb: onInts(">="),
    of_nat: identity,
    of_N: identity,
    to_nat: atLeast(0),
    to_N: atLeast(0),
    to_pos: atLeast(1),
  },
  "BinNat.N": { ...natural, of_nat: identity, to_nat: identity },
  "BinPos.Pos": { ...ordered, of_succ_nat: "Stdlib.succ", to_nat: identity },
  "Coq.Init.Nat": natural,
  "PeanoNat.Nat": natural,
  Ascii: {
    eqb: "((=) : char -> char -> bool)",
    ascii_of_N: "(fun a -> Char.unsafe_chr (a land 255))",
    N_of_ascii: "Char.code",
  },
};

/** Where the identifier or the parenthesised expression after `start` ends. */
function argumentEnd(code: string, start: number): number {
  const identifier = /\s*[\w']+/y;
  identifier.lastIndex = start;
  if (identifier.test(code)) return identifier.lastIndex;
  let end = code.indexOf("(", start) + 1;
  for (let depth = 1; depth > 0 && end < code.length; end++) {
    if (code[end] === "(") depth++;
    if (code[end] === ")") depth--;
  }
  return end;
}

/**
 * A match on an int is extracted as `(fun fO fS n -> …) zero successor x`, for which ocamlopt without flambda allocates
 * closures. Rewritten as `let fO = zero and fS = successor and n = x in …`, it becomes jumps.
 */
function openMatches(extracted: string): string {
  const matchers = [...extracted.matchAll(/\(fun (fO fS n|odd even one p|f0 fp n|f0 fp fn z) -> (.*)\)$/gm)];
  return matchers.reduceRight((code, { 0: matcher, 1: parameters, 2: body, index }) => {
    let end = index + matcher.length;
    const bindings = parameters.split(" ").map((parameter) => {
      const start = end;
      end = argumentEnd(code, start);
      return `${parameter} = ${code.slice(start, end)}`;
    });
    return `${code.slice(0, index)}(let ${bindings.join(" and ")} in ${body})${code.slice(end)}`;
  }, extracted);
}

/** Wrong on overflow: every operation is the machine's, unchecked. */
export const machineIntegers: Numbers = {
  directives: [
    "Require Import ExtrOcamlBasic ExtrOcamlZInt ExtrOcamlNatInt ExtrOcamlString.",
    `Extract Inductive positive => int [ "(fun p -> 2 * p + 1)" "(fun p -> 2 * p)" "1" ]
       "(fun odd even one p -> if p = 1 then one () else if p land 1 = 0 then even (p lsr 1) else odd (p lsr 1))".`,
    ...Object.entries(machineOperations).flatMap(([module, operations]) =>
      Object.entries(operations).map(([name, code]) => `Extract Inlined Constant ${module}.${name} => "${code}".`),
    ),
  ].join("\n"),
  conversions: "let read = int_of_string\nlet show = string_of_int",
  rewrite: openMatches,
};
