/** The ES module around a program's WebAssembly. Loading it does nothing until an export is used. */
import { exportKeys, generatedHeader, type Interface, type Job, lastComponent, quote, writeKey } from "@bantam/core";
import type { ExportedFunction } from "../compile.ts";
import { CodecWriter } from "./codec-writer.ts";
import { embed } from "./embedding.ts";
import { GlueLinker } from "./glue-linker.ts";

/** How a module with a separate `.wasm` file refers to it. A bundler's plugin puts its own reference in that place. */
export const wasmSpecifier = (stem: string): string => quote(`./${stem}.wasm`);
export const wasmUrl = (stem: string): string =>
  `new URL(${quote(`./${encodeURIComponent(stem)}.wasm`)}, import.meta.url)`;

/** Lets a bundler drop the value if it is not used. */
const droppable = (expression: string): string => `/* @__PURE__ */ (() => ${expression})()`;

/** Gives the WebAssembly, which need export no more than the glue calls. */
type Compile = (exports: readonly ExportedFunction[]) => Uint8Array;

export type WrittenModule = Readonly<{ code: string; wasm: Uint8Array }>;

class ModuleWriter {
  readonly #job: Job;
  readonly #glue = new GlueLinker();
  readonly #codecs = new CodecWriter(this.#glue);
  readonly #imports: string[] = [];
  readonly #values: string[] = [];

  constructor(job: Job) {
    this.#job = job;
  }

  write({ exports, foreigns, phrases }: Interface.ModuleInterface, compile: Compile): WrittenModule {
    const members = this.#members(exports);
    const table = foreigns.map((foreign) => this.#foreign(foreign, phrases));
    const server =
      table.length === 0 ? [] : [`const $$serve = ${droppable(this.#glue.call("serving", `[${table.join(", ")}]`))};`];
    const wasm = compile(this.#glue.wasmExports);
    const loader = this.#loader(wasm);
    const lines = [
      generatedHeader,
      ...this.#imports,
      this.#glue.code,
      loader,
      ...this.#codecs.definitions,
      ...server,
      ...this.#values,
      `export {${members.map(({ key, local }) => `${local} as ${key}`).join(", ")}};`,
      `export default ${objectOf(members)};`,
    ];
    return { code: `${lines.join("\n")}\n`, wasm };
  }

  #loader(wasm: Uint8Array): string {
    const { stem, options } = this.#job;
    switch (options.wasm ?? "inline") {
      case "inline": {
        const { table, text } = embed(wasm);
        const bytes = this.#glue.call("fromText", JSON.stringify(table), JSON.stringify(text));
        return `const $$load = () => new WebAssembly.Module(${bytes});`;
      }
      case "asset":
        return `const $$wasm = await ${this.#glue.call("fetchModule", wasmUrl(stem))}, $$load = () => $$wasm;`;
      case "module":
        this.#imports.push(`import $$wasm from ${wasmSpecifier(stem)};`);
        return "const $$load = () => $$wasm;";
    }
  }

  #foreign(foreign: Interface.Foreign, phrases: readonly string[]): string {
    if (foreign.kind === "callback") return this.#glue.name("callBack");
    if (foreign.kind === "reject") return this.#glue.call("reject", `[${phrases.map(quote).join(", ")}]`);
    const local = `$$import${this.#imports.length}`;
    const from = this.#job.resolveImport(foreign.from, foreign.sourcePath);
    this.#imports.push(`import {${writeKey(foreign.name)} as ${local}} from ${quote(from)};`);
    return this.#glue.call(
      "importValue",
      quote(lastComponent(foreign.axiom)),
      this.#codecs.codec(foreign.type),
      `() => ${local}`,
    );
  }

  #members(members: readonly Interface.Export[]): Binding[] {
    const keys = exportKeys(members.map(({ name }) => name));
    return members.flatMap((member, at) => {
      const value = this.#value(member);
      const local = `$$${this.#values.length}`;
      this.#values.push(`const ${local} = ${value};`);
      return keys[at].map((key) => ({ key: writeKey(key), local }));
    });
  }

  #value(member: Interface.Export): string {
    if (member.kind === "module") return objectOf(this.#members(member.members));
    const { kind, qualifiedName, entry, signature } = member;
    if (kind === "function")
      return droppable(
        this.#glue.call("exportFunction", quote(qualifiedName), entry, this.#codecs.exported(signature)),
      );
    return droppable(
      this.#glue.call("exportConstant", quote(qualifiedName), entry, this.#codecs.codec(signature.result)),
    );
  }
}

type Binding = Readonly<{ key: string; local: string }>;

const objectOf = (bindings: readonly Binding[]): string =>
  `{${bindings.map(({ key, local }) => `${key}: ${local}`).join(", ")}}`;

export const writeModule = (job: Job, moduleInterface: Interface.ModuleInterface, compile: Compile): WrittenModule =>
  new ModuleWriter(job).write(moduleInterface, compile);
