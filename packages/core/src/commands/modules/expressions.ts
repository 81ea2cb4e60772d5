/** Module expressions: names, applications of functors, and `with` constraints. */

import type { Span } from "../../diagnostics/source.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { Echo } from "../../environment/echo.ts";
import { type Entry, isStructure, type Module } from "../../environment/entries.ts";
import { isOmitted } from "../../environment/omitted.ts";
import { requireHint } from "../../environment/unknown-name.ts";
import { convertible } from "../../kernel/conversion.ts";
import { declareConstant } from "../../kernel/declare.ts";
import { mkConstant } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { withKernel } from "../declare.ts";
import { refuseAt, unsupported } from "../errors.ts";
import { elaborateClosed } from "../queries.ts";
import type { Session } from "../session.ts";
import { copyModule, type Substitution } from "./copy.ts";
import { matchSignature } from "./subtyping.ts";

type ExpressionOf<Kind> = Syntax.ModuleExpression & Readonly<{ kind: Kind }>;

/** A module and a module type may have the same name, and then the place says which is meant. */
function moduleNamed(session: Session, { text, span }: Syntax.Name, prefersType = false): Module {
  const { modules, moduleTypes, lacking } = session.tables;
  const module = (prefersType ? moduleTypes.find(text) : undefined) ?? modules.find(text) ?? moduleTypes.find(text);
  if (module?.sort === "broken") throw new Echo();
  if (module) return module;
  if (lacking.size > 0) unsupported(span, `the module \`${text}\`, which may belong to a library that it lacks`);
  if (isOmitted(session.tables, text)) unsupported(span, `the module \`${text}\` of Coq's library`);
  const hint =
    requireHint(
      session.loader.builtIns(),
      text,
      (tables) => tables.modules.find(text) ?? tables.moduleTypes.find(text),
    ) ??
    didYouMean(
      text,
      [...modules.all(), ...moduleTypes.all()].map(([name]) => name),
    );
  return refuseAt(span, "unknown-module", `Cannot find the module \`${text}\``, hint);
}

/** A module whose fields can be used. */
export function structureNamed(session: Session, name: Syntax.Name): Module {
  const module = moduleNamed(session, name);
  if (isStructure(module)) return module;
  const isType = module.sort === "type";
  const hint = isType ? undefined : `Apply it first, as in \`Module M := ${name.text} Argument.\``;
  return refuseAt(
    name.span,
    "not-a-module",
    `\`${name.text}\` is ${isType ? "a module type" : "a functor"}, but a module is needed here`,
    hint,
  );
}

export function applyFunctor(session: Session, functor: Module, argument: Module, path: string, span: Span): Module {
  const [parameter, ...parameters] = functor.parameters;
  if (!parameter) refuseAt(span, "not-a-functor", "This module is given an argument, but it is not a functor");
  return copyModule(session, { ...functor, parameters }, path, matchSignature(session, argument, parameter, span))
    .module;
}

/** Gives `module` with the entry for a dotted field changed. */
function updateField(
  module: Module,
  kind: "name" | "module",
  field: Syntax.Name,
  update: (entry: Entry) => Entry,
): Module {
  const visit = (current: Module, [name, ...rest]: readonly string[]): Module => {
    const at = current.entries.findIndex(
      (entry) => entry.kind === (rest.length > 0 ? "module" : kind) && entry.name === name,
    );
    const entry =
      current.entries[at] ?? refuseAt(field.span, "unknown-field", `This module type has no field \`${field.text}\``);
    const updated =
      entry.kind === "module" && rest.length > 0 ? { ...entry, module: visit(entry.module, rest) } : update(entry);
    return { ...current, entries: current.entries.with(at, updated) };
  };
  return visit(module, field.text.split("."));
}

function withDefinition(
  session: Session,
  { signature, field, value }: ExpressionOf<"with-definition">,
  path: string,
): Module {
  const { env } = session;
  const module = evaluateSignature(session, signature, path);
  return updateField(module, "name", field, (entry) => {
    if (entry.kind !== "name" || entry.target.kind !== "constant")
      refuseAt(field.span, "unknown-field", `\`${field.text}\` is not a parameter or a definition`);
    const declared = env.constant(entry.target.name);
    const { term, type } = elaborateClosed(session, value);
    const body = { kind: "transparent", term } as const;
    const name = `${session.temporaryPath()}.${entry.name}`;
    withKernel(session, value.span, undefined, () => declareConstant(env, { name, type: declared.type, body }));
    if (declared.body.kind !== "transparent" && module.globals.includes(declared.name))
      env.add({ ...declared, type, body });
    else if (!convertible({ env }, mkConstant(declared.name), term))
      refuseAt(value.span, "signature-mismatch", `The module type already defines \`${field.text}\` as something else`);
    return entry;
  });
}

function withModule(session: Session, { signature, field, value }: ExpressionOf<"with-module">, path: string): Module {
  const general = evaluateSignature(session, signature, session.temporaryPath());
  const actual = structureNamed(session, value);
  let substitution: Substitution | undefined;
  const constrained = updateField(general, "module", field, (entry) => {
    if (entry.kind !== "module") return entry;
    substitution = matchSignature(session, actual, entry.module, value.span, general.globals);
    return { ...entry, module: { ...actual, globals: [] } };
  });
  return copyModule(session, constrained, path, substitution).module;
}

/** What the result owns is new, and named under `path`. A plain module is not copied: it owns nothing. */
export function evaluateModule(
  session: Session,
  expression: Syntax.ModuleExpression,
  path: string,
  prefersType = false,
): Module {
  switch (expression.kind) {
    case "name": {
      const module = moduleNamed(session, expression.name, prefersType);
      return isStructure(module)
        ? { ...module, sort: "module", globals: [] }
        : copyModule(session, module, path).module;
    }
    case "apply": {
      const { functor, argument } = expression;
      if (argument.kind !== "name")
        refuseAt(
          argument.span,
          "unnamed-argument",
          "A functor's argument must be the name of a module",
          "Name it first with `Module`.",
        );
      const applied =
        functor.kind === "name"
          ? moduleNamed(session, functor.name, prefersType)
          : evaluateModule(session, functor, session.temporaryPath(), prefersType);
      if (applied.parameters[0]?.parameters.length > 0)
        unsupported(argument.span, "functors as arguments or as signatures");
      return applyFunctor(session, applied, structureNamed(session, argument.name), path, argument.span);
    }
    case "with-definition":
      return withDefinition(session, expression, path);
    case "with-module":
      return withModule(session, expression, path);
  }
}

export function evaluateSignature(session: Session, expression: Syntax.ModuleExpression, path: string): Module {
  const signature = evaluateModule(session, expression, path, true);
  if (signature.sort !== "type")
    refuseAt(expression.span, "not-a-module-type", "This is a module, but a module type is needed here");
  return signature;
}
