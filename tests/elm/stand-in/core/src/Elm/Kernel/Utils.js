/*

*/

var _Utils_Tuple0 = 0;
var _Utils_Tuple2 = (a, b) => ({ a, b });
var _Utils_Tuple3 = (a, b, c) => ({ a, b, c });
var _Utils_chr = (char) => char;
var _Utils_update = (record, changes) => ({ ...record, ...changes });
var _Utils_eq = (x, y) =>
  typeof x === "object" ? Object.keys(x).every((key) => key in y && _Utils_eq(x[key], y[key])) : x === y;
var _Utils_cmp = (x, y) => (x === y ? 0 : x < y ? -1 : 1);
var _Utils_ap = (x, y) => x + y;

var _Utils_same = (x) => x;
var _Utils_equal = F2(_Utils_eq);
var _Utils_less = F2((x, y) => x < y);
var _Utils_append = F2(_Utils_ap);
var _Utils_minusOne = -1;
var _Utils_add = F2((x, y) => x + y);
var _Utils_mul = F2((x, y) => x * y);
var _Utils_divide = F2((x, y) => x / y);
var _Utils_divide32 = F2((x, y) => (x / y) | 0);
var _Utils_pow = F2(Math.pow);
var _Utils_floor = Math.floor;
var _Utils_sqrt = Math.sqrt;
var _Utils_remainderBy = F2((divisor, x) => x % divisor);
var _Utils_modBy = F2((divisor, x) => {
  if (divisor === 0) throw new Error("https://github.com/elm/core/blob/1.0.0/hints/11.md");
  return ((x % divisor) + divisor) % divisor;
});
var _Utils_and = F2((x, y) => x & y);
var _Utils_or = F2((x, y) => x | y);
var _Utils_xor = F2((x, y) => x ^ y);

var _Utils_show = String;
var _Utils_toCode = (char) => char.codePointAt(0);
var _Utils_fromCode = (code) => String.fromCodePoint(code);
var _Utils_slice = F3((start, end, text) => text.slice(start, end));
var _Utils_uncons = F3((nothing, just, text) => {
  const [char] = text;
  return char === undefined ? nothing : just(_Utils_Tuple2(char, text.slice(char.length)));
});
