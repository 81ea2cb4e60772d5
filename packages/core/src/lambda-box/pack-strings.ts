/**
 * Turns each long string literal into a constant that unpacks it from big numbers when it is first needed. Laid out as
 * the list that it is, a string takes 24 bytes of the module for each of its own.
 */
import { and, construct, expr, ifEqual, shiftRight, variable } from "../natives/builders.ts";
import type { Constant, Expr, GlobalName, Program } from "./syntax.ts";
import { forEachSubterm, mapSubterms } from "./traverse.ts";

const stringName = "Coq.Strings.String.string";
const unpackName = `${stringName}.unpack`;
const longestStatic = 4096;
const chunkBytes = 64;

const isLong = (node: Expr): node is Expr & { kind: "string" } =>
  node.kind === "string" && node.bytes.length > longestStatic;

const empty = construct(stringName, 0);
const cons = (first: Expr, rest: Expr): Expr => construct(stringName, 1, first, rest);
const apply = (callee: Expr, ...args: Expr[]): Expr => ({ kind: "apply", callee, args });

/** A "string" of the chunks, the last first. Each is a number whose digits in base 256 are 1 and then its bytes. */
function chunksOf(bytes: string): Expr {
  let chunks = empty;
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    let digits = "0x1";
    for (const byte of bytes.slice(start, start + chunkBytes))
      digits += byte.charCodeAt(0).toString(16).padStart(2, "0");
    chunks = cons(expr(BigInt(digits)), chunks);
  }
  return chunks;
}

/** `unpack chunk chunks done` puts the bytes of `chunk`, and then of each of `chunks`, in front of `done`. */
function unpacker(): Expr {
  const locals = ["unpack", "chunk", "chunks", "done", "next", "others"].map((name) => ({ name }));
  const [unpack, chunk, chunks, done, next, others] = locals.map(variable);
  const branches = [
    { fields: [], body: done },
    { fields: locals.slice(4), body: apply(unpack, next, others, done) },
  ];
  const body = ifEqual(
    chunk,
    1n,
    { kind: "match", inductive: stringName, on: chunks, branches },
    apply(unpack, shiftRight(chunk, 8n), chunks, cons(and(chunk, 255n), done)),
  );
  return { kind: "fix", functions: [{ local: locals[0], params: locals.slice(1, 4), body }], body: unpack };
}

export function packStrings(program: Program): Program {
  if (!program.inductives.has(stringName)) return program;
  const constants = new Map<GlobalName, Constant>();
  function define(name: GlobalName, body: Expr): Expr {
    if (!constants.has(name)) constants.set(name, { name, typeVariables: [], type: { kind: "unknown" }, body });
    return { kind: "global", name };
  }

  function rewrite(node: Expr): Expr {
    if (!isLong(node)) return mapSubterms(node, rewrite);
    const body = apply(define(unpackName, unpacker()), expr(1n), chunksOf(node.bytes), empty);
    return define(`${stringName}.${constants.size}.text`, body);
  }

  function pack<Definition extends Readonly<{ body: Expr }>>(definition: Definition): Definition {
    let hasLong = false;
    forEachSubterm(definition.body, (node) => {
      hasLong ||= isLong(node);
    });
    return hasLong ? { ...definition, body: rewrite(definition.body) } : definition;
  }

  for (const [name, constant] of program.constants) constants.set(name, pack(constant));
  const entries = program.entries.map(pack);
  return { ...program, constants, entries };
}
