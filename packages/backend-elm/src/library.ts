/**
 * The module that hand-written Elm imports. Elm cannot break a proof's assumptions either: a type with an invariant
 * hides its constructors, and a function with a precondition checks it and gives a `Maybe`.
 */
import { type Artifact, fail, type Interface, type Job, type LambdaBox, someType } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { isRefusal, libraryNames } from "@bantam/core/typed";
import { expressibleAliases, printModule } from "./print/module.ts";
import { ModuleNames, moduleNameOf } from "./print/names.ts";
import { ElmSession, isHandle, valuesOf } from "./session.ts";

type Expr = LambdaBox.Expr;

/** The entry as a definition that gives `None` where it would have rejected its arguments, or undefined if it cannot. */
function checkedForm(
  job: Job,
  session: ElmSession,
  global: string,
  entry: LambdaBox.Entry,
): LambdaBox.Constant | undefined {
  const { foreigns } = session.linked.interface;
  let canReject = false;
  const guarded = Typed.mapTails(Typed.simplify(entry.body), (tail): Expr => {
    const rejects = tail.kind === "foreign" && foreigns[tail.index].kind === "reject";
    canReject ||= rejects;
    return { kind: "construct", inductive: libraryNames.option, index: rejects ? 1 : 0, args: rejects ? [] : [tail] };
  });
  function callDirectly(root: Expr): Expr {
    return Typed.replaceSubterms(root, (expr) => {
      const foreign = expr.kind === "foreign" ? foreigns[expr.index] : undefined;
      // A check inside a function that is handed over has no way to fail, and is refused when it is typed.
      canReject ||= foreign?.kind === "reject";
      if (expr.kind !== "foreign" || foreign?.kind !== "callback") return undefined;
      const [callee, ...passed] = expr.args.map(callDirectly);
      return Typed.apply(
        callee,
        foreign.passes.map((isPassed) => (isPassed ? (passed.shift() as Expr) : { kind: "box" })),
      );
    });
  }
  const body = callDirectly(guarded);
  if (!canReject) return undefined;
  const { typeVariables, type } = session.erase(job.checked.env.constant(global).type);
  const { params, result } = Typed.uncurry(type);
  const option: Typed.Type = { kind: "data", name: libraryNames.option, args: [result] };
  const checkedType = params
    .filter(({ kind }) => kind !== "box")
    .reduceRight((to, from) => Typed.arrow(from, to), option);
  return { name: `checked.${entry.name}`, typeVariables, type: checkedType, body: Typed.lambda(entry.params, body) };
}

/** The name of the definition that Elm may call for an export. */
function offer(job: Job, session: ElmSession, value: Interface.ExportedValue): string | undefined {
  const { global = "", signature, entry } = value;
  const own = session.typer.outcomeOf(global);
  if (isRefusal(own)) return session.leaveOut(value, own);
  if (!session.hasPreconditions(global)) return global;
  if (signature.params.some(({ type }) => someType(type, isHandle)))
    return session.leaveOut(value, {
      title: "Elm's types cannot keep up the invariant of one of its arguments",
      hint: "Wrap that argument in a record that has no parameters but types.",
    });
  const checked = checkedForm(job, session, global, session.linked.program.entries[entry]);
  if (!checked) return global;
  if (!isRefusal(session.typer.add(checked))) return checked.name;
  return session.leaveOut(value, { title: "its preconditions cannot be checked in Elm" });
}

/** A module alias, or an `Include`, offers one constant under several names. */
function secondName(job: Job, session: ElmSession, value: Interface.ExportedValue): string | undefined {
  const { global = "", qualifiedName } = value;
  const name = `alias.${qualifiedName}`;
  const outcome = session.typer.add({
    name,
    ...session.erase(job.checked.env.constant(global).type),
    body: { kind: "global", name: global },
  });
  return isRefusal(outcome) ? session.leaveOut(value, outcome) : name;
}

function documentation({ doc, preconditions }: Interface.ExportedValue, isChecked: boolean): string {
  const requirements = preconditions.map(
    ({ text, isChecked }) => `Requires \`${text}\`${isChecked ? "" : ", which is not checked"}.`,
  );
  const outcome = isChecked ? ["Gives `Nothing` if an argument breaks a precondition."] : [];
  return [doc?.trim(), ...requirements, ...outcome].filter(Boolean).join("\n");
}

export function writeLibrary(job: Job): Artifact[] {
  const session = new ElmSession(job);
  const { linked, remapping } = session;
  for (const warning of linked.warnings) job.warn(warning);
  const wanted = new Map<string, string>();
  const docs = new Map<string, string>();
  for (const value of valuesOf(linked.interface.exports)) {
    const offered = offer(job, session, value);
    const name = offered !== undefined && wanted.has(offered) ? secondName(job, session, value) : offered;
    if (name === undefined || (remapping.table.has(name) && !remapping.table.get(name)?.span)) continue;
    wanted.set(name, value.qualifiedName.replaceAll(".", "_"));
    docs.set(name, documentation(value, offered !== value.global));
  }
  const { aliases, types } = session.declaredTypes();
  const program = session.typer.program([...wanted.keys()], expressibleAliases(aliases), types);
  const isAbstract = (name: string): boolean => session.isAbstract(name);
  const names = new ModuleNames(program, remapping.table, wanted, isAbstract);
  const exposedTypes = [...program.dataTypes.values()]
    .filter(({ name }) => !remapping.table.has(name))
    .map(({ name }) => names.type(name).name + (names.type(name).keys || isAbstract(name) ? "" : "(..)"));
  const exposed = [
    ...exposedTypes,
    ...program.aliases.map(({ name }) => names.type(name).name),
    ...[...wanted.keys()].map((name) => names.value(name)),
  ];
  if (exposed.length === 0)
    fail({
      code: "nothing-to-export",
      title: "This file has nothing that an Elm module could expose",
      primary: { span: { file: job.checked.files[0], start: 0, end: 0 } },
    });
  const docOf = (name: string): string | undefined => docs.get(name) ?? job.checked.originOf(name)?.comments.doc;
  return printModule({ name: moduleNameOf(job.stem), program, names, remapping, docOf, exposed });
}
