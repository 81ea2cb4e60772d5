/** What is known of the translation unit so far: scopes, structs, definitions, and the function being read. */
import type { Span } from "@bantam/core";
import { Layout, type Target } from "../../clight/layout.ts";
import { NameSupply } from "../../clight/names.ts";
import { printType } from "../../clight/print/types.ts";
import type {
  Expr,
  FunctionDefinition,
  GlobalVariable,
  Member,
  Place,
  StructDefinition,
  Temp,
  Type,
} from "../../clight/syntax.ts";
import { limits, reject, requireWithin, unsupported } from "../errors.ts";
import type { Token } from "../preprocessor/lexer.ts";

export type Binding =
  | Readonly<{ kind: "typedef"; type: Type; isConst: boolean }>
  | Readonly<{ kind: "enumerator"; value: Expr }>
  | Readonly<{ kind: "object"; place: Place; isConst: boolean }>;

type Scope = Readonly<{ names: Map<string, Binding>; tags: Map<string, Type> }>;

export class FunctionState {
  readonly name: string;
  readonly result: Type;
  readonly names = new NameSupply();
  /** The arrays and structs. */
  readonly locals: Member[] = [];
  /** Scalars start as temporaries, and move to memory at the end if their address was taken. */
  readonly addressed = new Map<string, Type>();

  constructor(name: string, result: Type) {
    this.name = name;
    this.result = result;
  }
}

export type TypingOptions = Readonly<{
  /** Without a target the program must mean the same for any width of pointers. */
  target?: Target;
  /** Accepts only Clight's expressions: a call or an assignment is a whole statement, and nothing else has effects. */
  pureExpressions?: boolean;
}>;

export class Unit {
  readonly options: TypingOptions;
  readonly structs = new Map<string, StructDefinition>();
  readonly globals = new Map<string, GlobalVariable>();
  readonly functions = new Map<string, FunctionDefinition>();
  /** Every function and variable declared at file scope or `extern`. */
  readonly declared = new Map<string, Readonly<{ type: Type; isStatic: boolean }>>();
  /** The functions that an `__asm__` label gives another name in the object file. */
  readonly symbols = new Map<string, string>();
  /** The identifiers in the system's declarations that could not be read, each with the reason. */
  readonly skipped = new Map<string, string>();
  readonly structNames = new NameSupply();
  readonly globalNames: NameSupply;
  /** One for each target that the program may be compiled for. */
  readonly layouts: readonly Layout[];
  current: FunctionState | undefined;
  skippedItems = 0;
  readonly #scopes: Scope[] = [{ names: new Map(), tags: new Map() }];

  constructor(options: TypingOptions, identifiers: Iterable<string>) {
    this.options = options;
    this.globalNames = new NameSupply(identifiers);
    const targets: readonly Target[] = options.target ? [options.target] : [{ pointerBytes: 4 }, { pointerBytes: 8 }];
    this.layouts = targets.map((target) => new Layout(target, this.structs));
  }

  get scope(): Scope {
    return this.#scopes[this.#scopes.length - 1];
  }

  scoped<T>(parse: () => T): T {
    this.#scopes.push({ names: new Map(), tags: new Map() });
    try {
      return parse();
    } finally {
      this.#scopes.pop();
    }
  }

  lookUp(name: string): Binding | undefined {
    return this.#scopes.findLast(({ names }) => names.has(name))?.names.get(name);
  }

  lookUpTag(tag: string): Type | undefined {
    return this.#scopes.findLast(({ tags }) => tags.has(tag))?.tags.get(tag);
  }

  refuseIfSkipped({ text, span }: Token): void {
    const reason = this.skipped.get(text);
    if (reason) unsupported(span, `Declarations such as the system's of \`${text}\``, `${reason}.`);
  }

  bind({ text, span }: Token, binding: Binding): void {
    if (this.scope.names.has(text)) reject(span, `\`${text}\` is already declared in this scope`);
    this.scope.names.set(text, binding);
  }

  /** Outside a function the temporary goes unused: the expression is under `sizeof`, or is refused as not constant. */
  temp(type: Type): Temp {
    return { kind: "temp", type, name: this.current?.names.fresh("t") ?? "t" };
  }

  /** What `compute` gives on every target, if they agree. */
  onEveryTarget<T>(compute: (layout: Layout) => T): T | undefined {
    const [first, ...others] = this.layouts.map(compute);
    return others.every((other) => other === first) ? first : undefined;
  }

  requireComplete(type: Type, span: Span): void {
    const isIncomplete =
      type.kind === "void" ||
      type.kind === "function" ||
      (type.kind === "array" && type.length === 0) ||
      (type.kind === "struct" && !this.structs.has(type.name));
    if (isIncomplete) reject(span, `The size of \`${printType(type)}\` is not known`);
    for (const layout of this.layouts)
      requireWithin(span, layout.sizeOf(type), limits.objectBytes, "The size of this type");
  }
}
