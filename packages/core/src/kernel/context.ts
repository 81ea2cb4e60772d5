import type { Environment } from "./environment.ts";
import type { GlobalName, Meta, Term } from "./term.ts";

/** What reduction and retyping need besides the term. The kernel's own checks never have `metas`. */
export type Context = Readonly<{
  env: Environment;
  metas?: Readonly<{
    /** With the instance applied. */
    solution(meta: Meta): Term | undefined;
    type(meta: Meta): Term;
  }>;
  /** Sees through `Qed` and sealing, as erasure must. */
  unfoldsOpaque?: boolean;
  /** Hears of each skipped `Defined` proof that evaluation stops at, where Coq would have gone on. */
  onSkipped?: (name: GlobalName) => void;
}>;
