/** `Module`, `Module Type`, `Declare Module`, `Include`, and the `End` of a module. */
import type { Span } from "../../diagnostics/source.ts";
import type { Module } from "../../environment/entries.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { noteAxiom } from "../assumptions.ts";
import { refuseAt } from "../errors.ts";
import type { Block, Session } from "../session.ts";
import { copyModule } from "./copy.ts";
import { applyFunctor, evaluateModule, evaluateSignature } from "./expressions.ts";
import { importModule } from "./imports.ts";
import { seal } from "./sealing.ts";
import { matchSignature } from "./subtyping.ts";

type Opening = Syntax.CommandOf<"module">;

function requireNoSection(session: Session, span: Span): void {
  if (session.inSection)
    refuseAt(
      span,
      "module-in-section",
      "A module cannot be defined or included inside a section",
      "Put the section inside the module.",
    );
}

/** What the innermost module has defined so far. */
function contentsOf({ kernelPath, items, globals }: Block): Module {
  const entries = items.filter(({ lifetime }) => lifetime === "kept").map(({ entry }) => entry);
  return { sort: "module", path: kernelPath, parameters: [], entries, globals };
}

function adopt(session: Session, { globals }: Module): void {
  for (const global of globals) session.own(global);
}

/** A module type that is used as a module makes axioms of its parameters. */
function noteAxioms(session: Session, { globals }: Module, span: Span): void {
  for (const global of globals) {
    const declaration = session.env.find(global);
    if (declaration?.kind === "constant" && declaration.body.kind === "axiom") noteAxiom(session, global, span);
  }
}

function addParameter(session: Session, name: Syntax.Name, { signature, mode }: Syntax.ModuleParameter): void {
  session.requireUnused(name, "module", "block");
  const parameter = evaluateSignature(session, signature, `${session.block.kernelPath}.${name.text}`);
  const module: Module = { ...parameter, sort: "module" };
  adopt(session, parameter);
  session.journal.push(session.block.parameters, parameter);
  session.add({ kind: "module", name: name.text, module }, "block");
  if (mode) importModule(session, module, mode);
}

function openModule(session: Session, opening: Opening): void {
  const { name, parameters, sealedBy, checkedAgainst, span } = opening;
  requireNoSection(session, span);
  session.requireUnused(name, "module");
  const { path, kernelPath } = session.block;
  session.open(opening, `${path}.${name.text}`, `${kernelPath}.${name.text}${sealedBy ? ".Internal" : ""}`);
  for (const parameter of parameters) for (const each of parameter.names) addParameter(session, each, parameter);
  for (const signature of sealedBy ? [sealedBy] : checkedAgainst)
    session.journal.push(session.block.signatures, evaluateSignature(session, signature, session.temporaryPath()));
}

export function bindModule(session: Session, { name, mode }: Pick<Opening, "name" | "mode">, module: Module): void {
  adopt(session, module);
  session.add({ kind: "module", name: name.text, module });
  if (mode) importModule(session, module, mode);
}

export function closeModule(
  session: Session,
  opening: Opening,
  span: Span,
  body: Module = contentsOf(session.block),
): void {
  const { parameters, signatures } = session.block;
  const path = `${session.blocks[session.blocks.length - 2].kernelPath}.${opening.name.text}`;
  if (!opening.sealedBy) for (const signature of signatures) matchSignature(session, body, signature, span);
  const visible = opening.sealedBy ? seal(session, body, signatures[0], path, span) : body;
  session.close();
  const sort = opening.isType ? "type" : "module";
  bindModule(session, opening, { ...visible, sort, path, parameters: [...parameters, ...visible.parameters] });
}

/** A functor that is included without its last arguments gets the including module for each. */
function include(session: Session, expression: Syntax.ModuleExpression): void {
  const { block } = session;
  const { span } = expression;
  let module = evaluateModule(session, expression, session.temporaryPath(), true);
  while (module.parameters.length > 0)
    module = applyFunctor(session, module, contentsOf(block), session.temporaryPath(), span);
  if (module.globals.length > 0) module = copyModule(session, module, block.kernelPath).module;
  if (module.sort === "type") noteAxioms(session, module, span);
  adopt(session, module);
  for (const entry of module.entries) {
    // The signatures of a plain module's fields are in force already.
    if (entry.kind === "signature" && module.globals.length === 0) continue;
    if (entry.kind === "name" || entry.kind === "module") session.requireUnused({ text: entry.name, span }, entry.kind);
    session.add(entry);
  }
}

export function runInclude(session: Session, { modules, span }: Syntax.CommandOf<"include">): void {
  requireNoSection(session, span);
  for (const expression of modules) include(session, expression);
}

/** The module that one expression gives, with the parameters of the block that it is the body of. */
function withParameters({ globals }: Block, module: Module): Module {
  return { ...module, globals: [...globals, ...module.globals] };
}

export function runModule(session: Session, opening: Opening): void {
  const { body, isType, name } = opening;
  openModule(session, opening);
  if (body.length === 1) {
    const module = (isType ? evaluateSignature : evaluateModule)(session, body[0], session.block.kernelPath);
    if (!isType && module.sort === "type")
      refuseAt(body[0].span, "not-a-module", "This is a module type, but a module is needed here");
    closeModule(session, opening, name.span, withParameters(session.block, module));
  } else if (body.length > 1) {
    for (const expression of body) include(session, expression);
    closeModule(session, opening, name.span);
  }
}

export function runDeclareModule(session: Session, command: Syntax.CommandOf<"declare-module">): void {
  const opening: Opening = { ...command, kind: "module", isType: false, checkedAgainst: [], body: [] };
  openModule(session, opening);
  const signature = evaluateSignature(session, command.signature, session.block.kernelPath);
  noteAxioms(session, signature, command.name.span);
  closeModule(session, opening, command.name.span, withParameters(session.block, signature));
}
