/**
 * Validates a run of the shrink reducer or the inliner: replays its log on a copy of the input, under the rules of
 * Savary Bélanger's figures 3.4 and 3.5, and compares the outcome with the pass's. It shares no code with the passes,
 * and trusts none of their counts.
 *
 * The rules that remove a binding do not look for uses. If there were one, it would survive into the result, which
 * `checkCps` then rejects as out of scope.
 */
import { caseOf, type Data, erased, IllFormedError, requireThat } from "../../lambda-box/value.ts";
import { isArrayPrimitive } from "../../natives/primitives.ts";
import { applyComparison, applyPrimitive } from "../../natives/semantics.ts";
import type { Rewrite } from "../rewrites.ts";
import type { Operator, Program, Test } from "../syntax.ts";
import { Model, nodeIn } from "./model.ts";
import type { Node, Operand } from "./tree.ts";

/** Copies the program now. The result throws `IllFormedError` unless the log leads from that copy to the program then. */
export function prepareReplay(program: Program): (log: readonly Rewrite[]) => void {
  const model = new Model(program);
  return (log) => {
    for (const rewrite of log) {
      try {
        replay(model, rewrite);
      } catch (error) {
        throw error instanceof IllFormedError
          ? new IllFormedError(`${rewrite.rule} does not apply: ${error.message}`)
          : error;
      }
    }
    model.requireEqualTo(program);
  };
}

type Rule<Name> = Extract<Rewrite, { rule: Name }>;

const constant = (value: Data): Operand => ({ kind: "constant", value });
const dataOf = (operand: Operand): Data | undefined => (operand.kind === "constant" ? operand.value : undefined);
const isBox = (data: Data | undefined): boolean => typeof data === "object" && data.kind === "erased";
const paramsOf = (code: Node): readonly Operand[] => code.binds.slice(code.kind === "function" ? 2 : 1);

function replay(model: Model, rewrite: Rewrite): void {
  const site = model.expect(rewrite.site, rewrite.site.kind);
  const operands = model.operandsOf(site);
  switch (rewrite.rule) {
    case "deadVariable":
      requireThat(site.kind === "let", () => "it is not a binding");
      model.put(nodeIn(site.parts[0]), site.cell);
      break;
    case "deadFunction":
      model.put(model.expect(rewrite.fn, "function"), {});
      break;
    case "deadContinuation":
      model.put(nodeIn(site.parts[1]), {});
      break;
    case "deadCall":
      dropCall(model, site, rewrite);
      break;
    case "foldOperation":
      model.substitute(site.binds[0], operate(model, site.detail as Operator, operands));
      model.put(nodeIn(site.parts[0]), site.cell);
      break;
    case "foldBranch":
      requireThat(rewrite.arm === armTaken(model, site, operands), () => "the branch does not take that arm");
      model.put(nodeIn(site.parts[rewrite.arm]), site.cell);
      break;
    case "forward":
      forward(model, nodeIn(site.parts[1]));
      break;
    case "move":
      enter(
        model,
        site,
        site.kind === "call" ? model.expect(operands[1], "function") : model.expect(operands[0], "continuation"),
      );
      break;
    case "inline":
      enter(model, site, model.copy(model.expect(operands[1], "function"), rewrite.copies));
      break;
    case "adopt": {
      const binding = model.add(rewrite.binding, { kind: "letContinuation", binds: [], operands: [] }, {}, 2);
      model.put(model.expect(operands[0], "continuation"), binding.parts[1]);
      wrap(model, site, binding, 0);
      break;
    }
    case "splitCall":
      splitCall(model, site, rewrite);
      break;
    case "partialCall":
      completeCall(model, site, rewrite);
      break;
    case "floatConstant":
      floatConstant(model, site);
  }
}

function wrap(model: Model, inner: Node, outer: Node, part: number): void {
  const { cell } = inner;
  model.put(inner, outer.parts[part]);
  model.put(outer, cell);
}

function blockOf(model: Model, operand: Operand): Readonly<{ tag: number; fields: readonly Operand[] }> | undefined {
  const data = dataOf(operand);
  if (typeof data === "object" && data.kind === "block") return { tag: data.tag, fields: data.fields.map(constant) };
  const definition = operand.kind === "variable" ? model.find(operand) : undefined;
  const operator = definition?.detail as Operator | undefined;
  return definition && operator?.kind === "block"
    ? { tag: operator.tag, fields: model.operandsOf(definition) }
    : undefined;
}

function integersOf(operands: readonly Operand[]): bigint[] {
  const values = operands.map(dataOf).filter((value) => typeof value === "bigint");
  requireThat(values.length === operands.length, () => "an operand is not a known integer");
  return values;
}

function operate(model: Model, operator: Operator, operands: readonly Operand[]): Operand {
  const fields = operands.flatMap((operand) => dataOf(operand) ?? []);
  let value: Operand | undefined;
  if (operator.kind === "field")
    value = isBox(fields[0]) ? operands[0] : blockOf(model, operands[0])?.fields[operator.index];
  if (operator.kind === "block" && fields.length === operands.length)
    value = constant({ kind: "block", tag: operator.tag, fields });
  if (operator.kind === "primitive" && !isArrayPrimitive(operator.op))
    value = constant(applyPrimitive(operator.op, integersOf(operands)));
  requireThat(value !== undefined, () => "the value is not known");
  return value;
}

function armTaken(model: Model, branch: Node, operands: readonly Operand[]): number | undefined {
  const test = branch.detail as Test;
  if (test.kind === "compare") {
    const [left, right] = integersOf(operands);
    return applyComparison(test.op, left, right) ? 0 : 1;
  }
  const data = dataOf(operands[0]);
  if (data !== undefined) return caseOf(data, test.immediates, branch.parts.length);
  const block = blockOf(model, operands[0]);
  return block && test.immediates + block.tag;
}

function dropCall(model: Model, call: Node, { jump }: Rule<"deadCall">): void {
  const [to, callee] = model.operandsOf(call);
  const results = isBox(dataOf(callee)) ? undefined : paramsOf(model.expect(to, "continuation"));
  for (const result of results ?? []) model.substitute(result, undefined);
  const operands = [to, ...(results ?? [callee]).map(() => constant(erased))];
  model.add(jump, { kind: "jump", binds: [], operands }, call.cell, 0);
}

function forward(model: Model, continuation: Node): void {
  const [body, params] = [model.content(continuation.parts[0]), paramsOf(continuation)];
  const [to, ...args] = model.operandsOf(body);
  const passesOn = args.length === params.length && args.every((arg, at) => arg === params[at]);
  requireThat(body.kind === "jump" && passesOn && to !== continuation.binds[0], () => "it does more than pass on");
  model.put(continuation, {});
  model.substitute(continuation.binds[0], to);
}

/** β-reduction. The code's binding goes, so its body is never in two places. */
function enter(model: Model, site: Node, code: Node): void {
  const [operands, params] = [model.operandsOf(site), paramsOf(code)];
  const args = operands.slice(site.kind === "call" ? 2 : 1);
  requireThat(args.length === params.length, () => "the number of arguments is wrong");
  requireThat(code.kind === "continuation" || code.detail === "plain", () => "the function is not a plain one");
  for (const [at, param] of params.entries()) model.substitute(param, model.isForbidden(param) ? undefined : args[at]);
  if (code.kind === "function") model.substitute(code.binds[1], operands[0]);
  model.put(code, {});
  model.put(nodeIn(code.parts[0]), site.cell);
}

function splitCall(model: Model, call: Node, { binding, rest, result, second }: Rule<"splitCall">): void {
  const [to, callee, ...args] = model.operandsOf(call);
  const arity = paramsOf(model.expect(callee, "function")).length;
  requireThat(0 < arity && arity < args.length, () => "there is no argument to spare");
  const outer = model.add(binding, { kind: "letContinuation", binds: [], operands: [] }, {}, 2);
  const { parts } = model.add(
    rest,
    { kind: "continuation", detail: false, binds: [rest, result], operands: [] },
    outer.parts[1],
    1,
  );
  model.add(second, { kind: "call", binds: [], operands: [to, result, ...args.slice(arity)] }, parts[0], 0);
  call.operands = [rest, callee, ...args.slice(0, arity)];
  wrap(model, call, outer, 0);
}

function completeCall(model: Model, call: Node, { binding, partial, result, params, jump }: Rule<"partialCall">): void {
  const [to, callee, ...args] = model.operandsOf(call);
  const missing = paramsOf(model.expect(callee, "function")).length - args.length;
  requireThat(missing > 0 && missing === params.length, () => "those arguments are not missing");
  const { cell } = call;
  const outer = model.add(binding, { kind: "letFunctions", binds: [], operands: [] }, {}, 2);
  const binds = [partial, result, ...params];
  const { parts } = model.add(partial, { kind: "function", detail: "plain", binds, operands: [] }, outer.parts[1], 1);
  model.add(jump, { kind: "jump", binds: [], operands: [to, partial] }, outer.parts[0], 0);
  call.operands = [result, callee, ...args, ...params];
  model.put(call, parts[0]);
  model.put(outer, cell);
}

function floatConstant(model: Model, group: Node): void {
  const fn = nodeIn(group.parts[1]);
  requireThat(fn.detail === "memoised", () => "the function is not memoised");
  let node = model.content(fn.parts[0]);
  while (node.kind === "letFunctions" || (node.kind === "let" && (node.detail as Operator).kind === "block")) {
    model.put(nodeIn(node.parts[0]), node.cell);
    wrap(model, group, node, 0);
    node = model.content(fn.parts[0]);
  }
  requireThat(node.kind === "jump", () => "the body does more than allocate");
  fn.detail = "plain";
}
