/** A file's exports for JavaScript: the Elm worker that computes them, and the ES module that calls it. */
import {
  type Artifact,
  exportKeys,
  generatedHeader,
  type Interface,
  type Job,
  lastComponent,
  someType,
  writeDeclarations,
  writeKey,
} from "@bantam/core";
import { type Definition, isHandle, isRefusal, valuesOf } from "@bantam/core/typed";
import { glue } from "../files.js";
import { ElmSession } from "../session.ts";
import { callHost, hostKey } from "./host.ts";
import { loading } from "./link.ts";
import { Shapes } from "./shapes.ts";
import { typeEntry, writeWorker } from "./worker.ts";

export type WrittenExports = Readonly<{
  sources: readonly Artifact[];
  declarations: string;
  /** The ES module, given what `elm make` made of the sources. */
  link(compiled: string): string;
}>;

const json = (data: unknown): string => JSON.stringify(data).replaceAll("<", "\\u003c");

function holdsHandles({ exports, foreigns }: Interface.ModuleInterface): boolean {
  return [
    ...valuesOf(exports).flatMap(({ signature }) => [...signature.params.map(({ type }) => type), signature.result]),
    ...foreigns.flatMap((foreign) => (foreign.kind === "import" ? [foreign.type] : [])),
  ].some((type) => someType(type, isHandle));
}

/** Leaves out, with a warning, what Elm cannot type. */
function offer(
  session: ElmSession,
  exports: readonly Interface.Export[],
  entries: Map<number, Definition>,
): Interface.Export[] {
  return exports.flatMap((each): Interface.Export[] => {
    if (each.kind === "module") return [{ ...each, members: offer(session, each.members, entries) }];
    const outcome = typeEntry(session, each.entry);
    if (isRefusal(outcome)) return session.leaveOut(each, outcome) ?? [];
    entries.set(each.entry, outcome);
    return [each];
  });
}

/** The `import` statements, and the members of the worker's host. */
function writeHost(
  job: Job,
  { foreigns, phrases }: Interface.ModuleInterface,
  shapes: Shapes,
): Readonly<{ imports: string[]; members: string[] }> {
  const imports: string[] = [];
  const members = foreigns.flatMap((foreign, index) => {
    if (foreign.kind === "callback") return [];
    if (foreign.kind === "reject") return `${hostKey(index)}: () => rejection(${json(phrases)})`;
    const { axiom, name, from, sourcePath, type } = foreign;
    imports.push(`import {${writeKey(name)} as $$import${index}} from ${json(job.resolveImport(from, sourcePath))};`);
    const shape = type.kind === "function" ? shapes.signature(type.signature) : shapes.of(type);
    return `${hostKey(index)}: () => importValue(${json(lastComponent(axiom))}, ${json(shape)}, $$import${index})`;
  });
  return { imports, members };
}

/** `load` is an expression for the worker. */
function writeScript(job: Job, offered: Interface.ModuleInterface, shapes: Shapes, load: string): string {
  const values: string[] = [];
  const bind = (members: readonly Interface.Export[]): (readonly [key: string, local: string])[] => {
    const keys = exportKeys(members.map(({ name }) => name));
    return members.flatMap((member, at) => {
      const value = member.kind === "module" ? objectOf(bind(member.members)) : exported(member);
      const local = `$$${values.length}`;
      values.push(`const ${local} = ${value};`);
      return keys[at].map((key) => [writeKey(key), local] as const);
    });
  };
  const objectOf = (bound: ReturnType<typeof bind>): string =>
    `{${bound.map(([key, local]) => `${key}: ${local}`).join(", ")}}`;
  const exported = ({ kind, qualifiedName: name, entry, signature }: Interface.ExportedValue): string => {
    const call = `expose(${json(name)}, ${json(shapes.signature(signature))}, {}, (args) => $$call(${entry}, args))`;
    return kind === "constant" ? `${call}()` : `/* @__PURE__ */ ${call}`;
  };
  const bound = bind(offered.exports);
  const { imports, members } = writeHost(job, offered, shapes);
  return [
    generatedHeader,
    ...imports,
    glue,
    `declarations.push(...${json(shapes.declarations)});`,
    `const $$call = connect(${load}, {${members.join(", ")}});`,
    ...values,
    `export {${bound.map(([key, local]) => `${local} as ${key}`).join(", ")}};`,
    `export default ${objectOf(bound)};\n`,
  ].join("\n");
}

/** `module` names the worker. */
export function writeExports(job: Job, module: string): WrittenExports {
  const session = new ElmSession(job, undefined, callHost);
  for (const warning of session.linked.warnings) job.warn(warning);
  const entries = new Map<number, Definition>();
  const offered = { ...session.linked.interface, exports: offer(session, session.linked.interface.exports, entries) };
  return {
    sources: writeWorker(session, module, entries, holdsHandles(offered) ? "holding" : "copying"),
    declarations: writeDeclarations(offered),
    link: (compiled) =>
      writeScript(job, offered, new Shapes(session.linked.program.entries), loading(compiled, module)),
  };
}
