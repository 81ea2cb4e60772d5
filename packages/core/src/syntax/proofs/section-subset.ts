/** What follows `Proof using`. */
import type { SectionSubset } from "../ast.ts";
import type { Parser } from "../parser.ts";

function plain(parser: Parser): SectionSubset {
  if (parser.accept("()")) return { kind: "union", parts: [] };
  if (parser.accept("Type")) return { kind: "type" };
  if (parser.accept("All")) return { kind: "all" };
  if (!parser.at("(")) return { kind: "name", name: parser.identifier() };
  const { start } = parser.advance();
  const inside = parser.nested(() => sectionSubset(parser));
  parser.expect(")", start);
  return inside;
}

function operand(parser: Parser): SectionSubset {
  if (parser.accept("-"))
    return { kind: "difference", from: { kind: "all" }, without: parser.nested(() => operand(parser)) };
  const subset = plain(parser);
  return parser.accept("*") ? { kind: "closure", of: subset } : subset;
}

export function sectionSubset(parser: Parser): SectionSubset {
  const atOperand = (): boolean => parser.atIdentifier() || ["Type", "(", "()"].includes(parser.token.text);
  let subset: SectionSubset = parser.at("-")
    ? operand(parser)
    : { kind: "union", parts: parser.many(atOperand, () => operand(parser)) };
  for (;;) {
    if (parser.accept("+")) subset = { kind: "union", parts: [subset, operand(parser)] };
    else if (parser.accept("-")) subset = { kind: "difference", from: subset, without: operand(parser) };
    else return subset;
  }
}
