/** The passes by name. Each rewrites the program in place, and says whether it changed anything. */
import type { Rewrite } from "../rewrites.ts";
import type { Program } from "../syntax.ts";
import { inlineBaseCases } from "./base-cases.ts";
import { propagateConstantParameters } from "./constant-parameters.ts";
import { contify } from "./contify.ts";
import { dropDeadParameters } from "./dead-parameters.ts";
import { inline } from "./inline.ts";
import { hoistFunctions, liftLambdas } from "./lift.ts";
import { makeLoops } from "./loops.ts";
import { mergeArms } from "./merge-arms.ts";
import { pruneBranches } from "./prune-branches.ts";
import { pushApplications } from "./push-applications.ts";
import { regroup } from "./regroup.ts";
import { shareComputations } from "./share.ts";
import { shrink } from "./shrink.ts";
import { sink, sinkLoads } from "./sink.ts";
import { specialiser } from "./specialise.ts";
import { loopTailRecursion } from "./tail-recursion.ts";
import { threadJumps } from "./thread-jumps.ts";
import { unbox } from "./unbox.ts";
import { unboxVariants } from "./unbox-variants.ts";
import { uncurry } from "./uncurry.ts";
import { wrapEscaping } from "./wrap-escaping.ts";

export type Pass = (program: Program, log?: Rewrite[]) => boolean;

/** A table serves one program, since the specialiser remembers its copies. */
export const makePasses = () =>
  ({
    shrink,
    inline,
    "merge-arms": mergeArms,
    regroup,
    uncurry,
    hoist: hoistFunctions,
    specialise: specialiser(),
    "push-applications": pushApplications,
    "wrap-escaping": wrapEscaping,
    "constant-parameters": propagateConstantParameters,
    "dead-parameters": dropDeadParameters,
    loops: makeLoops,
    contify,
    "thread-jumps": threadJumps,
    "prune-branches": pruneBranches,
    share: shareComputations,
    sink,
    "sink-loads": sinkLoads,
    lift: liftLambdas,
    unbox,
    "unbox-variants": unboxVariants,
    "tail-recursion": loopTailRecursion,
    "base-cases": inlineBaseCases,
  }) satisfies Record<string, Pass>;

export type Passes = Readonly<Record<keyof ReturnType<typeof makePasses>, Pass>>;
export type PassName = keyof Passes;
export const passNames = Object.keys(makePasses()) as readonly PassName[];
