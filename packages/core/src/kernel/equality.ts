/** Syntactic equality, up to the names of bound variables. */
import { sameSort } from "./sort.ts";
import type { Term } from "./term.ts";
import { someChild } from "./traverse.ts";

/** Whether two nodes are the same, whatever their subterms are. */
export function sameNode(left: Term, right: Term): boolean {
  switch (left.kind) {
    case "bound":
      return right.kind === "bound" && left.index === right.index;
    case "local":
      return left === right;
    case "meta":
      return right.kind === "meta" && left.id === right.id && left.instance.length === right.instance.length;
    case "sort":
      return right.kind === "sort" && sameSort(left.sort, right.sort);
    case "constant":
    case "inductive":
      return right.kind === left.kind && left.name === right.name;
    case "constructor":
      return right.kind === "constructor" && left.index === right.index && left.inductive === right.inductive;
    case "app":
      return right.kind === "app" && left.args.length === right.args.length;
    case "lambda":
    case "pi":
    case "let":
      return right.kind === left.kind;
    case "match":
      return (
        right.kind === "match" && left.inductive === right.inductive && left.branches.length === right.branches.length
      );
    case "fix":
    case "cofix":
      return (
        right.kind === left.kind &&
        left.index === right.index &&
        left.functions.length === right.functions.length &&
        (left.kind === "cofix" ||
          left.functions.every((each, at) => each.decreasing === right.functions[at].decreasing))
      );
    case "projection":
      return right.kind === "projection" && left.inductive === right.inductive && left.field === right.field;
    case "array":
      return right.kind === "array" && left.elements.length === right.elements.length;
    case "number":
      return right.kind === "number" && left.type === right.type && left.value === right.value;
    case "string":
      return right.kind === "string" && left.bytes === right.bytes;
    case "int":
    case "float":
      return right.kind === left.kind && Object.is(left.value, right.value);
  }
}

function pushChildren(term: Term, stack: Term[]): void {
  someChild(term, (child) => {
    stack.push(child);
    return false;
  });
}

/** Shared subterms can make the walk exponential, so it gives false after comparing `limit` nodes. */
export function sameTerm(first: Term, second: Term, limit = Number.POSITIVE_INFINITY): boolean {
  if (first === second) return true;
  const lefts = [first];
  const rights = [second];
  for (let compared = 0; ; compared++) {
    const left = lefts.pop();
    const right = rights.pop();
    if (!left || !right) return true;
    if (left === right) continue;
    if (compared > limit || left.looseRange !== right.looseRange || !sameNode(left, right)) return false;
    pushChildren(left, lefts);
    pushChildren(right, rights);
  }
}
