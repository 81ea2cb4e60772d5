/** The two rules that make a call of a known function pass exactly its arguments. Both keep the counts of uses exact. */
import * as build from "../build.ts";
import type { Rewrite } from "../rewrites.ts";
import type { Call, Fn } from "../syntax.ts";

export function splitCall(site: Call, callee: Fn): Extract<Rewrite, { rule: "splitCall" }> {
  const result = build.variable(callee.name);
  const second = build.call(result, site.args.splice(callee.params.length), site.to);
  const rest = build.continuation([result], second);
  site.to = rest;
  for (const name of [result, rest]) name.uses = 1;
  return { rule: "splitCall", site, binding: build.letContinuation(rest, site), rest, result, second };
}

export function completePartialCall(site: Call, callee: Fn): Extract<Rewrite, { rule: "partialCall" }> {
  const partial = build.fn(callee.name, build.variablesLike(callee.params.slice(site.args.length)));
  const jump = build.jump(site.to, [partial]);
  const { result, params } = partial;
  site.args = [...site.args, ...params];
  site.to = result;
  partial.body = site;
  for (const name of [partial, result, ...params]) name.uses = 1;
  return { rule: "partialCall", site, binding: build.letFunctions([partial], jump), partial, result, params, jump };
}
