/** Describes Gallina types as value types, which say how a host writes and reads them. */
import { convertible } from "../kernel/conversion.ts";
import type { Inductive } from "../kernel/declaration.ts";
import { argsOf, type GlobalName, hasLocal, type Local, mkInductive, type Term } from "../kernel/term.ts";
import { layoutOf, numberTypes } from "../lambda-box/layout.ts";
import type { Crossing } from "./checks/crossing.ts";
import { isMarked } from "./directives.ts";
import type { Entries } from "./entries.ts";
import { isSubsetType, names } from "./library-names.ts";
import { fieldKeys, lastComponent, parameterNames } from "./names.ts";
import { someType } from "./reachable.ts";
import {
  anyIdentity,
  type DataDeclaration,
  type HandleDeclaration,
  type Identity,
  type Signature,
  type TypeVariable,
  type ValueType,
} from "./types.ts";
import type { Binder, FunctionView, HandleView, View, Views } from "./views.ts";

export type Manner = Readonly<{
  asBytes?: boolean;
  isTrusted?: boolean;
  /** The type is an argument of a named type, so generic code may come by its values. */
  isArgument?: boolean;
}>;

export class Describer {
  readonly #crossing: Crossing;
  readonly #views: Views;
  readonly #entries: Entries;
  readonly #variables = new Map<Local, TypeVariable>();
  readonly #data = new Map<string, DataDeclaration>();
  readonly #handles = new Map<GlobalName, HandleDeclaration>();
  readonly #identities: Readonly<{ name: string; terms: readonly Term[] }>[] = [];

  constructor(crossing: Crossing, entries: Entries) {
    this.#crossing = crossing;
    this.#views = crossing.coder.views;
    this.#entries = entries;
  }

  signature({ params, result }: FunctionView, manner: Manner): Signature {
    const values = params.filter(({ role }) => role === "value").map(({ local }) => local);
    const shown = parameterNames(values.map(({ name }) => name));
    return {
      typeVariables: this.#typeVariables(params),
      params: values.map(({ type }, at) => ({ name: shown[at], type: this.type(type, manner) })),
      result: this.type(result, manner),
    };
  }

  type(type: Term, manner: Manner): ValueType {
    const view = this.#views.of(type);
    const base = this.#plain(view, manner);
    if (!manner.isArgument) return base;
    const { needs } = this.#crossing;
    if (view.kind === "inductive" && needs.own("in", view.instance.inductive)) {
      const { inductive } = view.instance;
      const terms = this.#views.identifyingArguments({ head: mkInductive(inductive.name), args: argsOf(view.type) });
      return {
        kind: "refined",
        base,
        identity: this.#identity(inductive.name, terms, manner),
        isReadable: !needs.code("out", view),
      };
    }
    if (view.kind !== "function" && !(view.kind === "logical" && view.isProof)) return base;
    return {
      kind: "refined",
      base,
      identity: this.#identity("", [view.type], manner),
      isReadable: !needs.code("out", view),
    };
  }

  #plain(view: View, manner: Manner): ValueType {
    switch (view.kind) {
      case "logical":
        return { kind: "erased" };
      case "variable":
        return { kind: "variable", variable: this.#variable(view.local) };
      case "host":
        return view;
      case "primitive":
        return { kind: "number", type: view.type };
      case "function": {
        const opened = this.#views.openFunction(view.type);
        const signature = this.signature(opened, { ...manner, isArgument: false });
        return { kind: "function", signature, applier: this.#entries.applier(opened.params) };
      }
      case "inductive":
        return this.#inductive(view.instance.inductive, view.instance.parameters, manner);
      case "handle": {
        const args = view.head ? this.#arguments(view.head, view.args, manner) : [];
        const identity = this.#identity(view.name, this.#views.identifyingArguments(view), manner);
        return { kind: "handle", declaration: this.#handle(view), args, identity };
      }
    }
  }

  #inductive(inductive: Inductive, parameters: readonly Term[], manner: Manner): ValueType {
    const { name } = inductive;
    const number = numberTypes.get(name);
    if (number) return { kind: "number", type: number };
    if (isSubsetType(name)) return this.type(parameters[0], manner);
    switch (name) {
      case names.unit:
        return { kind: "unit" };
      case names.bool:
      case names.sumbool:
        return { kind: "boolean" };
      case names.string:
        return { kind: "string", asBytes: manner.asBytes ?? false };
      case names.list:
        return { kind: "list", item: this.type(parameters[0], manner) };
      case names.option:
        return { kind: "option", item: this.type(parameters[0], manner) };
      case names.prod:
        return { kind: "tuple", items: this.#views.tupleItems(parameters).map((item) => this.type(item, manner)) };
      default: {
        const args = this.#arguments(mkInductive(name), parameters, manner);
        return { kind: "data", declaration: this.#declaration(inductive, manner.asBytes ?? false, false), args };
      }
    }
  }

  #arguments(head: Term, args: readonly Term[], manner: Manner): ValueType[] {
    return this.#views.typeArguments(head, args).map((arg) => this.type(arg, { ...manner, isArgument: true }));
  }

  #declaration(inductive: Inductive, wantsBytes: boolean, isBehindHandle: boolean): DataDeclaration {
    const { name, parameterCount } = inductive;
    if (wantsBytes) {
      const declaration = this.#declaration(inductive, false, isBehindHandle);
      const holdsText = someType(
        { kind: "data", declaration, args: [] },
        (type) => type.kind === "string" && !type.asBytes,
      );
      if (!holdsText) return declaration;
    }
    const key = `${name} ${wantsBytes} ${isBehindHandle}`;
    const known = this.#data.get(key);
    if (known) return known;

    const origin = this.#views.program.originOf(name);
    const erased = this.#crossing.coder.inductive(name);
    const layouts = layoutOf(erased);
    const generic = this.#views.genericArguments(mkInductive(name)).slice(0, parameterCount);
    const isEnumeration = layouts.every(({ kind }) => kind === "immediate");
    const declaration: DataDeclaration = {
      name,
      doc: origin?.comments.doc,
      typeVariables: this.#typeVariables(generic),
      form: erased.isRecord ? "record" : isEnumeration ? "enumeration" : "union",
      isBehindHandle,
      constructors: [],
    };
    this.#data.set(key, declaration);
    const asBytes = wantsBytes || isMarked(origin, "bytes");
    declaration.constructors = this.#views
      .constructors(
        inductive,
        generic.map(({ local }) => local),
      )
      .map(({ fields }, index) => ({
        name: lastComponent(inductive.constructors[index].name),
        layout: layouts[index],
        fields: fieldKeys(erased, index).flatMap((key, at) =>
          key === undefined ? [] : [{ key, type: this.type(fields[at].type, { asBytes }) }],
        ),
      }));
    return declaration;
  }

  #handle({ name, head, isTransparent }: HandleView): HandleDeclaration {
    const known = this.#handles.get(name);
    if (known) return known;
    const generic = head ? this.#views.genericArguments(head) : [];
    const doc = this.#views.program.originOf(name)?.comments.doc;
    const declaration: HandleDeclaration = {
      name,
      doc,
      typeVariables: this.#typeVariables(generic),
      contents: undefined,
    };
    this.#handles.set(name, declaration);
    const view =
      head &&
      isTransparent &&
      this.#views.behind(
        head,
        generic.map(({ local }) => local),
      );
    if (!view || this.#crossing.needs.code("out", view)) return declaration;
    if (view.kind === "inductive" && head.kind === "inductive") {
      const args = declaration.typeVariables.map((variable): ValueType => ({ kind: "variable", variable }));
      declaration.contents = {
        kind: "data",
        declaration: this.#declaration(view.instance.inductive, false, true),
        args,
      };
    } else {
      declaration.contents = this.#plain(view, {});
    }
    return declaration;
  }

  #variable(local: Local): TypeVariable {
    const variable = this.#variables.get(local) ?? { name: local.name === "_" ? "T" : local.name };
    this.#variables.set(local, variable);
    return variable;
  }

  #typeVariables(binders: readonly Binder[]): TypeVariable[] {
    return binders.filter(({ role }) => role === "type").map(({ local }) => this.#variable(local));
  }

  #identity(name: string, terms: readonly Term[], { isTrusted }: Manner): Identity {
    if (terms.some(hasLocal)) return isTrusted ? anyIdentity : undefined;
    const index = this.#identities.findIndex(
      (other) => other.name === name && other.terms.every((term, at) => convertible(this.#views.cx, term, terms[at])),
    );
    return index >= 0 ? index : this.#identities.push({ name, terms }) - 1;
  }
}
