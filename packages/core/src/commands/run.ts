/** Runs one command. It throws if the command is refused, and `recovery.ts` then takes over. */
import { CompileError } from "../diagnostics/diagnostic.ts";
import { Echo, ForeignScope } from "../environment/echo.ts";
import { withBudget } from "../kernel/budget.ts";
import type * as Syntax from "../syntax/ast.ts";
import { runArguments } from "./arguments.ts";
import { runAssumption, runContext, runPrimitive } from "./assumptions.ts";
import { runEnd } from "./blocks.ts";
import { runCanonical, runCoercion } from "./coercions.ts";
import { withKernel } from "./declare.ts";
import { runDefinition, runGoal, runTheorem } from "./definitions.ts";
import { refuseAt, unsupported } from "./errors.ts";
import { runFixpoint } from "./fixpoints.ts";
import { addEqualityScheme } from "./inductives/decide-equality.ts";
import { runInductive } from "./inductives/inductive.ts";
import { runCombinedScheme, runScheme } from "./inductives/schemes.ts";
import { runDeclareInstance, runExistingClass, runExistingInstance, runHint, runInstance } from "./instances.ts";
import { runImport, runRequire } from "./modules/imports.ts";
import { runDeclareModule, runInclude, runModule } from "./modules/module.ts";
import {
  addNotation,
  addSyntax,
  runAbbreviation,
  runLiteralNotation,
  runReservedNotation,
  runScopeCommand,
} from "./notations.ts";
import { runObligation } from "./proofs/obligations.ts";
import { noteSkipped } from "./proofs/proof.ts";
import { runCheck, runEval, runPrint } from "./queries.ts";
import { openSection } from "./sections/section.ts";
import type { Session } from "./session.ts";
import { readAttributes, runGeneralizable, runImplicitTypes, runOpacity, runOption } from "./settings.ts";

type Handlers = {
  readonly [Kind in Syntax.Command["kind"]]: (session: Session, command: Syntax.CommandOf<Kind>) => void;
};

const handlers: Handlers = {
  definition: runDefinition,
  theorem: runTheorem,
  goal: runGoal,
  fixpoint: runFixpoint,
  inductive: runInductive,
  assumption: runAssumption,
  context: runContext,
  primitive: runPrimitive,
  obligation: runObligation,
  "solve-obligations": runObligation,

  instance: runInstance,
  "declare-instance": runDeclareInstance,
  "existing-instance": runExistingInstance,
  "existing-class": runExistingClass,
  hint: runHint,
  coercion: runCoercion,
  canonical: runCanonical,

  scheme: runScheme,
  "combined-scheme": runCombinedScheme,
  "scheme-equality": (session, command) => addEqualityScheme(session, command, command.inductive, !command.booleanOnly),

  arguments: runArguments,
  "implicit-types": runImplicitTypes,
  generalizable: runGeneralizable,
  opacity: runOpacity,
  option: runOption,

  notation: (session, command) => addNotation(session, command, command),
  "reserved-notation": runReservedNotation,
  abbreviation: runAbbreviation,
  "custom-entry": (session, command) => addSyntax(session, command, { kind: "custom-entry", name: command.name.text }),
  "literal-notation": runLiteralNotation,
  "declare-scope": runScopeCommand,
  "open-scope": runScopeCommand,
  "close-scope": runScopeCommand,
  "delimit-scope": runScopeCommand,
  "undelimit-scope": runScopeCommand,
  "bind-scope": runScopeCommand,

  section: openSection,
  module: runModule,
  end: runEnd,
  "declare-module": runDeclareModule,
  include: runInclude,
  require: runRequire,
  import: runImport,

  check: runCheck,
  eval: runEval,
  print: runPrint,
  fail: runFail,
  ignored: (session, { proof, span }) => proof && noteSkipped(session, proof, undefined, span),
  invalid: (_, { diagnostic }) => {
    throw new CompileError([diagnostic]);
  },
};

/** Throws only a `CompileError` or an `Echo`. */
export function runCommand<Kind extends Syntax.Command["kind"]>(
  session: Session,
  command: Syntax.CommandOf<Kind>,
): void {
  const { span } = command;
  try {
    readAttributes(session, command);
    const run = (): void => handlers[command.kind as Kind](session, command);
    withKernel(session, span, undefined, () => withBudget(span.file.text.length, run));
  } catch (error) {
    if (error instanceof ForeignScope) unsupported(span, `the scope \`${error.scope}\`, from a library that it lacks`);
    throw error;
  } finally {
    session.env.universes.minimise();
  }
}

/** Bantam refuses these whenever Coq does. It lets some others pass, such as those that run tactics. */
const checkedInFull: readonly Syntax.Command["kind"][] = [
  "definition",
  "theorem",
  "fixpoint",
  "inductive",
  "assumption",
  "context",
  "check",
  "eval",
  "module",
  "include",
  "end",
  "fail",
];

function runFail(session: Session, { command, expectSuccess, span }: Syntax.CommandOf<"fail">): void {
  const undo = session.savepoint();
  let failed = false;
  try {
    runCommand(session, command);
  } catch (error) {
    if (expectSuccess || !(error instanceof CompileError || error instanceof Echo)) throw error;
    failed = true;
  }
  undo();
  if (!failed && !expectSuccess && !command.program && checkedInFull.includes(command.kind))
    refuseAt(span, "did-not-fail", "The command after `Fail` has not failed");
}
