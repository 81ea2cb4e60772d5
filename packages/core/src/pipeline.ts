/** The whole way from λ□T to closed code. */

import { checkClosed } from "./closed/check.ts";
import type * as Closed from "./closed/syntax.ts";
import { checkCps } from "./cps/check.ts";
import { Assembly } from "./cps/closing/assembly.ts";
import { translateToCps } from "./cps/from-lambda-box.ts";
import type { PassName } from "./cps/passes/index.ts";
import { Session } from "./cps/session.ts";
import type * as Cps from "./cps/syntax.ts";
import { noteProgress } from "./diagnostics/progress.ts";
import { checkLambdaBox } from "./lambda-box/check.ts";
import { linkNatives } from "./lambda-box/link-natives.ts";
import { packBits } from "./lambda-box/pack-bits.ts";
import { packLiterals } from "./lambda-box/pack-literals.ts";
import { splitIntoParts } from "./lambda-box/parts.ts";
import type * as LambdaBox from "./lambda-box/syntax.ts";

/** The program, or in CPS one part of it, at some point. CPS is rewritten in place, so it must be read before `observe` returns. */
export type Snapshot =
  | Readonly<{ stage: "lambda-box" | "natives"; program: LambdaBox.Program }>
  | Readonly<{ stage: "cps" | "optimised"; program: Cps.Program }>
  | Readonly<{ stage: "pass"; pass: PassName; program: Cps.Program }>
  | Readonly<{ stage: "closed"; program: Closed.Program }>;

export type OptimiseOptions = Readonly<{
  /** Runs each language's checker after every pass. */
  validate?: boolean;
  /** Passes to leave out, for bisecting. */
  disabled?: readonly PassName[];
  /** The number of nodes in each part of a large program. */
  partSize?: number;
  /** Sees every stage, and the result of every pass that changed something. */
  observe?: (snapshot: Snapshot) => void;
}>;

export function optimise(source: LambdaBox.Program, options: OptimiseOptions = {}): Closed.Program {
  const { validate = false, disabled = [], partSize, observe } = options;
  function reach(snapshot: Snapshot): void {
    if (validate) check(snapshot);
    observe?.(snapshot);
  }

  reach({ stage: "lambda-box", program: source });
  const linked = packLiterals(linkNatives(packBits(source)));
  reach({ stage: "natives", program: linked });
  const assembly = new Assembly();
  for (const part of splitIntoParts(linked, partSize)) {
    noteProgress([...part.program.constants.values()].at(-1)?.span);
    const program = translateToCps(part.program);
    reach({ stage: "cps", program });
    const onChange = (pass: PassName): void => observe?.({ stage: "pass", pass, program });
    runPasses(new Session(program, { validate, disabled, onChange }));
    reach({ stage: "optimised", program });
    assembly.add(program, part.indices);
  }
  const closed = assembly.finish();
  reach({ stage: "closed", program: closed });
  return closed;
}

function runPasses(session: Session): void {
  // Higher-order code becomes first-order.
  session.run("shrink", "merge-arms", "hoist", "regroup", "uncurry", "shrink", "uncurry", "shrink");
  session.repeat(8, ["specialise", "inline", "uncurry", "push-applications"]);

  // Local functions become loops and join points, or else move to the top level.
  session.run("regroup", "wrap-escaping", "constant-parameters", "dead-parameters", "loops", "regroup", "inline");
  session.run("sink", "contify", "lift", "regroup", "inline");

  // Data that is made only to be taken apart goes.
  const unbox = (): void => session.repeat(3, ["unbox"], ["shrink", "thread-jumps", "shrink"]);
  session.run("share", "thread-jumps", "prune-branches", "shrink", "thread-jumps", "shrink");
  unbox();
  if (session.run("unbox-variants")) {
    session.run("thread-jumps", "shrink");
    unbox();
  }

  // Recursion becomes iteration.
  session.run("sink", "tail-recursion", "loops", "regroup", "contify", "inline", "base-cases");

  // What all that leaves behind goes.
  session.run("share", "thread-jumps", "prune-branches", "dead-parameters", "shrink", "thread-jumps", "shrink");
  session.run("sink-loads");
}

function check(snapshot: Snapshot): void {
  switch (snapshot.stage) {
    case "lambda-box":
    case "natives":
      checkLambdaBox(snapshot.program);
      break;
    case "closed":
      checkClosed(snapshot.program);
      break;
    default:
      checkCps(snapshot.program);
  }
}
