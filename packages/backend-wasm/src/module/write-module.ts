/** The ES module around a program's WebAssembly. Loading it does nothing until an export is used. */
import { exportKeys, generatedHeader, type Interface, type Job, lastComponent, quote, writeKey } from "@bantam/core";
import { CodecWriter, pure } from "./codec-writer.ts";
import { embed } from "./embedding.ts";
import { GlueLinker, type HostNeeds, isFreeBesideGlue } from "./glue-linker.ts";

/** How a module with a separate `.wasm` file refers to it. A bundler's plugin puts its own reference in that place. */
export const wasmSpecifier = (stem: string): string => quote(`./${stem}.wasm`);
export const wasmUrl = (stem: string): string =>
  `new URL(${quote(`./${encodeURIComponent(stem)}.wasm`)}, import.meta.url)`;

/** Lets a bundler drop the value if it is not used. */
const droppable = (expression: string): string => pure(`(()=>${expression})()`);

/** Gives the WebAssembly, which need export no more than the glue calls. */
type Compile = (needs: HostNeeds) => Uint8Array;

export type WrittenModule = Readonly<{ code: string; wasm: Uint8Array }>;

class ModuleWriter {
  readonly #job: Job;
  readonly #interface: Interface.ModuleInterface;
  readonly #glue = new GlueLinker();
  readonly #codecs: CodecWriter;
  readonly #imports: string[] = [];
  /** Each is `name=value`. */
  readonly #values: string[] = [];

  constructor(job: Job, moduleInterface: Interface.ModuleInterface) {
    this.#job = job;
    this.#interface = moduleInterface;
    this.#codecs = new CodecWriter(this.#glue, moduleInterface.exports);
  }

  write(compile: Compile): WrittenModule {
    const { exports, foreigns, phrases } = this.#interface;
    const members = this.#members(exports, true);
    const table = foreigns.map((foreign) => this.#foreign(foreign, phrases));
    const server = table.length === 0 ? [] : [`$$serve=${droppable(this.#glue.call("serving", ...table))}`];
    const wasm = compile(this.#glue.needs);
    const loader = this.#loader(wasm);
    const lines = [
      generatedHeader,
      ...this.#imports,
      this.#glue.code,
      `const ${[loader, ...this.#codecs.definitions, ...server, ...this.#values].join(",\n")};`,
      `export{${members.map(({ key, local }) => (key === local ? key : `${local} as ${key}`)).join()}};`,
      `export default${objectOf(members)};`,
    ];
    return { code: `${lines.join("\n")}\n`, wasm };
  }

  #loader(wasm: Uint8Array): string {
    const { stem, options } = this.#job;
    switch (options.wasm ?? "inline") {
      case "inline":
        return `$$load=()=>new WebAssembly.Module(${this.#glue.call("fromText", JSON.stringify(embed(wasm)))})`;
      case "asset":
        return `$$wasm=await ${this.#glue.call("fetchModule", wasmUrl(stem))},$$load=()=>$$wasm`;
      case "module":
        this.#imports.push(`import $$wasm from ${wasmSpecifier(stem)};`);
        return "$$load=()=>$$wasm";
    }
  }

  #foreign(foreign: Interface.Foreign, phrases: readonly string[]): string {
    if (foreign.kind === "callback") return this.#glue.name("callBack");
    if (foreign.kind === "reject") return this.#glue.call("reject", ...phrases.map(quote));
    const local = `$$import${this.#imports.length}`;
    const from = this.#job.resolveImport(foreign.from, foreign.sourcePath);
    this.#imports.push(`import {${writeKey(foreign.name)} as ${local}} from ${quote(from)};`);
    return this.#glue.call(
      "importValue",
      quote(lastComponent(foreign.axiom)),
      this.#codecs.codec(foreign.type),
      `()=>${local}`,
    );
  }

  #members(members: readonly Interface.Export[], isTopLevel = false): Binding[] {
    const keys = exportKeys(members.map(({ name }) => name));
    return members.flatMap((member, at) => {
      const isGetter = !isTopLevel && member.kind === "constant";
      const value = isGetter ? droppable(this.#glue.call("once", this.#codecs.exported(member))) : this.#value(member);
      const local = isTopLevel && canBeVariable(keys[at][0]) ? keys[at][0] : `$$_${this.#values.length}`;
      this.#values.push(`${local}=${value}`);
      return keys[at].map((key) => ({ key: writeKey(key), local, isGetter }));
    });
  }

  #value(member: Interface.Export): string {
    if (member.kind === "module") return objectOf(this.#members(member.members));
    const made = this.#codecs.exported(member);
    return droppable(member.kind === "function" ? made : `${made}()`);
  }
}

/** An export keeps its own name if that hides nothing. Apart from the glue, the globals in use have a capital. */
const canBeVariable = (key: string): boolean => /^[a-z]\w*$/.test(key) && key !== "undefined" && isFreeBesideGlue(key);

type Binding = Readonly<{ key: string; local: string; isGetter: boolean }>;

function property({ key, local, isGetter }: Binding): string {
  if (isGetter) return `get ${key}(){return ${local}()}`;
  return key === local ? key : `${key}:${local}`;
}

const objectOf = (bindings: readonly Binding[]): string => `{${bindings.map(property).join()}}`;

export const writeModule = (job: Job, moduleInterface: Interface.ModuleInterface, compile: Compile): WrittenModule =>
  new ModuleWriter(job, moduleInterface).write(compile);
