/** The worker that makes one call. The page ends it afterwards, or at Stop, which frees the module's memory. */

import { serve } from "../../threads/serve.ts";
import type { Answer, Callable, Runner } from "../protocol.ts";
import { show } from "./show.ts";

type Exports = Readonly<Record<string, unknown>>;

/** The arguments are what the visitor typed in the form; a link holds none. They may use the module's exports. */
function evaluate(expression: string, name: string, exports: Exports): unknown {
  try {
    return new Function("exports", `with (exports) return (${expression}\n);`)(exports);
  } catch (error) {
    throw new Error(`The argument ${name} could not be evaluated. ${error}`);
  }
}

async function call(code: string, { keys, params }: Callable, args: readonly string[]): Promise<Answer> {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  // A constant is computed when its module loads.
  const loadStart = performance.now();
  const exports: Exports = (await import(url)).default;
  const callee = keys.reduce<unknown>((holder, key) => (holder as Exports)[key], exports);
  if (params === undefined) return answer(loadStart, () => callee);
  const values = params.map(({ name }, at) => evaluate(args[at], name, exports));
  return answer(performance.now(), () => (callee as (...args: unknown[]) => unknown)(...values));
}

function answer(start: number, compute: () => unknown): Answer {
  try {
    const value = compute();
    const milliseconds = performance.now() - start;
    return { text: show(value), hasThrown: false, milliseconds };
  } catch (error) {
    return { text: String(error), hasThrown: true, milliseconds: performance.now() - start };
  }
}

serve({ call } satisfies Runner);
