/** What was erased in earlier builds of a file. It holds for as long as the declarations that erasure read stay the same. */
import type { Context } from "../kernel/context.ts";
import type { Declaration } from "../kernel/declaration.ts";
import type { Environment } from "../kernel/environment.ts";
import type { GlobalName } from "../kernel/term.ts";
import { isSameData } from "../reuse.ts";

type Reading = { readonly name: GlobalName; declaration: Declaration | undefined };

function isCurrent(env: Environment, reading: Reading): boolean {
  const declaration = env.find(reading.name);
  if (declaration !== reading.declaration && !isSameData(declaration, reading.declaration)) return false;
  reading.declaration = declaration;
  return true;
}

export class ErasureMemory {
  readonly #known = new Map<GlobalName, Readonly<{ erased: unknown; readings: readonly Reading[] }>>();

  /** `erase` must depend on nothing but `name` and the environment. */
  recall<Erased>(cx: Context, name: GlobalName, erase: (cx: Context) => Erased): Erased {
    const { env } = cx;
    const known = this.#known.get(name);
    if (known?.readings.every((reading) => isCurrent(env, reading))) return known.erased as Erased;
    const reads = new Set([name]);
    env.reads = reads;
    try {
      // The kernel caches types by context, and one that it found there would hide what had been read to find it.
      const erased = erase({ ...cx });
      this.#known.set(name, {
        erased,
        readings: Array.from(reads, (each) => ({ name: each, declaration: env.find(each) })),
      });
      return erased;
    } finally {
      env.reads = undefined;
    }
  }
}
