/** The operators that WebAssembly lacks, in terms of those that it has. `a` and `b` are read more than once. */
import { Cminor } from "@bantam/clight";

const { binary, conditional, float, int, unary } = Cminor;
type Expr = Cminor.Expr;

const isNegative = (value: Expr): Expr => binary("lt", value, int("i64", 0));
const low = (value: Expr): Expr => binary("and", value, int("i64", 0xffff_ffffn));
const high = (value: Expr): Expr => binary("shru", value, int("i64", 32));
const approximate = (value: Expr): Expr => unary("floatOfSigned", "f64", value);

/** `save` evaluates an expression now, and gives a variable that holds it. */
export function expand(op: Cminor.BinaryOp, a: Expr, b: Expr, save: (value: Expr) => Expr): Expr {
  switch (op) {
    case "addOverflows":
      if (b.kind === "int") {
        return b.value < 0n
          ? binary("lt", a, int("i64", -(2n ** 63n) - b.value))
          : binary("gt", a, int("i64", 2n ** 63n - 1n - b.value));
      }
      return isNegative(binary("and", binary("xor", binary("add", a, b), a), binary("xor", binary("add", a, b), b)));
    case "subOverflows":
      return isNegative(binary("and", binary("xor", binary("sub", a, b), a), binary("xor", a, b)));
    case "mulOverflows": {
      // Wrapping moves the product by at least 2^64, far more than rounding does.
      const error = binary("sub", binary("mul", approximate(a), approximate(b)), approximate(binary("mul", a, b)));
      const isLarge = binary("geu", binary("or", a, b), int("i64", 2 ** 31));
      return conditional(isLarge, binary("gt", unary("abs", "f64", error), float("f64", 2 ** 62)), int("i32", 0));
    }
    case "mulHighu": {
      const middle = save(binary("add", binary("mul", high(a), low(b)), high(binary("mul", low(a), low(b)))));
      const carry = high(binary("add", binary("mul", low(a), high(b)), low(middle)));
      return binary("add", binary("add", binary("mul", high(a), high(b)), high(middle)), carry);
    }
    default:
      throw new Error(`WebAssembly has no ${op} on ${a.type}`);
  }
}
