/** Coq's arithmetic on `int`. Michelson's operators are overloaded, so each function here has its types written out. */
import type { Dialect } from "./dialects.ts";

const binary = (name: string, body: string): string => `let ${name} (x, y : int * int) : int =\n  ${body}`;

/** `ediv_int` leaves a remainder that is never negative. Each function stands after those that it uses. */
const arithmetic: readonly string[] = [
  binary("add_int", "x + y"),
  binary("sub_int", "x - y"),
  binary("mul_int", "x * y"),
  binary("div_int", "let (q, r) = ediv_int (x, y) in if y < 0 && r > 0 then q - 1 else q"),
  binary("mod_int", "x - y * div_int (x, y)"),
  binary("quot_int", "if (x < 0) = (y < 0) then div_int (x, y) else 0 - div_int (0 - x, y)"),
  binary("rem_int", "x - y * quot_int (x, y)"),
  `let rec pow_onto (acc, x, y : int * int * int) : int =
  if y <= 0 then acc
  else if y = 1 then acc * x
  else let (half, odd) = ediv_int (y, 2) in pow_onto ((if odd = 1 then acc * x else acc), x * x, half)`,
  binary("pow_int", "if y < 0 then 0 else pow_onto (1, x, y)"),
  binary("shift_left_int", "if y < 0 then div_int (x, pow_int (2, 0 - y)) else x * pow_int (2, y)"),
  binary("shift_right_int", "shift_left_int (x, 0 - y)"),
  `let rec and_onto (acc, place, x, y : int * int * int * int) : int =
  if x = 0 || y = 0 then acc
  else if x + 1 = 0 then acc + place * y
  else
    let (x_half, x_bit) = ediv_int (x, 2) in
    let (y_half, y_bit) = ediv_int (y, 2) in
    and_onto (acc + place * x_bit * y_bit, 2 * place, x_half, y_half)`,
  binary("and_int", "and_onto (0, 1, x, y)"),
  binary("or_int", "x + y - and_int (x, y)"),
  binary("xor_int", "x + y - 2 * and_int (x, y)"),
  "let rec gcd_int (x, y : int * int) : int =\n  if y = 0 then (if x < 0 then 0 - x else x) else gcd_int (y, mod_int (x, y))",
  `let rec sqrt_from (root, x : int * int) : int =
  let next = div_int (root + div_int (x, root), 2) in
  if next < root then sqrt_from (next, x) else root`,
  "let sqrt_int (x : int) : int =\n  if x <= 0 then 0 else sqrt_from (x, x)",
  "let rec bit_length_onto (acc, x : int * int) : int =\n  if x = 0 then acc else bit_length_onto (acc + 1, quot_int (x, 2))",
  "let bit_length_int (x : int) : int =\n  bit_length_onto (0, x)",
];

export const preludeOf = ({ primitives }: Dialect): string[] => [...Object.values(primitives), ...arithmetic];

export const declaredName = (declaration: string): string => /^let (?:rec )?(\w+)/.exec(declaration)?.[1] ?? "";

/** Those of the declarations that `code` leads to. Each stands after those that it uses, and no local shadows one. */
export function neededBy(code: string, declarations: readonly string[]): string[] {
  const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];
  const mentioned = new Set(wordsOf(code));
  const needed: string[] = [];
  for (const declaration of declarations.toReversed()) {
    if (!mentioned.has(declaredName(declaration))) continue;
    needed.push(declaration);
    for (const word of wordsOf(declaration)) mentioned.add(word);
  }
  return needed.reverse();
}
