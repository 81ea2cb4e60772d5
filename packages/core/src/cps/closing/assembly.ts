import type * as Closed from "../../closed/syntax.ts";
import { isLink, type Part } from "../../lambda-box/parts.ts";
import type * as Cps from "../syntax.ts";
import { Converter } from "./convert-closures.ts";
import { Output } from "./output.ts";
import { Support } from "./support.ts";

/** Gathers the parts of a program into closed code, each after those that it has links to. */
export class Assembly {
  readonly #output = new Output();
  readonly #support = new Support(this.#output);
  readonly #entries: Closed.FunctionId[] = [];
  readonly #links = new Map<number, Closed.FunctionId>();

  add(part: Cps.Program, indices: Part["indices"]): void {
    const ids = new Converter(part, this.#output, this.#support, this.#links).run();
    for (const [at, index] of indices.entries()) {
      if (isLink(index)) this.#links.set(index, ids[at]);
      else this.#entries[index] = ids[at];
    }
  }

  finish(): Closed.Program {
    this.#support.finish();
    return this.#output.program(this.#entries);
  }
}
