/** Writes one function of closed code from the top down, without recursion. */
import type * as Closed from "../../closed/syntax.ts";
import { variableAtom } from "./output.ts";

/** Takes the term that belongs in some position. */
export type Hole = (term: Closed.Term) => void;

type Writable<Node> = { -readonly [Key in keyof Node]: Node[Key] };
type Draft<Kind> = Writable<Extract<Closed.Term, { kind: Kind }>>;

const unwritten: Closed.Term = { kind: "absurd" };

export class Writer {
  readonly params: readonly Closed.Atom[];
  /** Where the next statement goes. */
  hole: Hole = (term) => {
    this.#body = term;
  };
  #body = unwritten;
  #variableCount: number;
  #labelCount = 0;

  constructor(paramCount: number) {
    this.params = Array.from({ length: paramCount }, (_, index) => variableAtom(index));
    this.#variableCount = paramCount;
  }

  finish(name: string, resultCount = 1): Closed.Code {
    const params = this.params.map((_, index) => index);
    return { name, params, resultCount, variableCount: this.#variableCount, body: this.#body };
  }

  bind(value: Closed.Operation): Closed.Atom {
    const variable = this.#variableCount++;
    this.#statement({ kind: "let", variable, value, next: unwritten });
    return variableAtom(variable);
  }

  call(callee: Closed.Callee, args: readonly Closed.Atom[], resultCount = 1): Closed.Atom[] {
    const results = this.#variables(resultCount);
    this.#statement({ kind: "call", results, callee, args, next: unwritten });
    return results.map(variableAtom);
  }

  setField(block: Closed.Atom, index: number, value: Closed.Atom): void {
    this.#statement({ kind: "setField", block, index, value, next: unwritten });
  }

  setSlot(index: number, value: Closed.Atom): void {
    this.#statement({ kind: "setSlot", index, value, next: unwritten });
  }

  /** Goes on in the code that may jump to the join point, and gives the hole for its body. */
  join(arity: number, isLoop: boolean): Readonly<{ label: Closed.JoinLabel; params: Closed.Atom[]; body: Hole }> {
    const [label, params] = [this.#labelCount++, this.#variables(arity)];
    const join: Draft<"join"> = { kind: "join", label, params, isLoop, body: unwritten, next: unwritten };
    this.#statement(join);
    return { label, params: params.map(variableAtom), body: holeIn(join, "body") };
  }

  if(test: Closed.Test): [ifTrue: Hole, ifFalse: Hole] {
    const term: Draft<"if"> = { kind: "if", test, ifTrue: unwritten, ifFalse: unwritten };
    this.hole(term);
    return [holeIn(term, "ifTrue"), holeIn(term, "ifFalse")];
  }

  /** Gives the holes of the immediates' arms, then those of the blocks'. */
  switch(on: Closed.Atom, immediateCount: number, blockCount: number): Hole[] {
    const [immediates, blocks] = [immediateCount, blockCount].map((count) =>
      new Array<Closed.Term>(count).fill(unwritten),
    );
    this.hole({ kind: "switch", on, immediates, blocks });
    return [immediates, blocks].flatMap((arms) => arms.map((_, index) => holeIn(arms, index)));
  }

  #variables(count: number): Closed.Variable[] {
    return Array.from({ length: count }, () => this.#variableCount++);
  }

  #statement(term: Draft<"let" | "call" | "setField" | "setSlot" | "join">): void {
    this.hole(term);
    this.hole = holeIn(term, "next");
  }
}

function holeIn<Key extends string | number>(holder: Record<Key, Closed.Term>, key: Key): Hole {
  return (term) => {
    holder[key] = term;
  };
}
