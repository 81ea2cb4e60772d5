/** A file's exports for JavaScript: the Elm worker that computes them, and the ES module that calls it. */
import {
  type Artifact,
  exportKeys,
  generatedHeader,
  type Interface,
  type Job,
  someType,
  writeDeclarations,
  writeKey,
} from "@bantam/core";
import { type Definition, isRefusal } from "@bantam/core/typed";
import { glue } from "../files.js";
import { ElmSession, isHandle } from "../session.ts";
import { Shapes } from "./shapes.ts";
import { typeEntry, writeWorker } from "./worker.ts";

export type WrittenExports = Readonly<{
  sources: readonly Artifact[];
  declarations: string;
  /** The ES module, given what `elm make` made of the sources. */
  link(compiled: string): string;
}>;

/** An expression for the `Elm` object. Elm's output adds it to `this`. */
export const evaluating = (compiled: string): string => `(function () {\n${compiled}\nreturn this.Elm;\n}).call({})`;

const json = (data: unknown): string => JSON.stringify(data).replaceAll("<", "\\u003c");

function obstacleIn({ params, result }: Interface.Signature): string | undefined {
  const has = (test: (type: Interface.ValueType) => boolean): boolean =>
    [...params.map(({ type }) => type), result].some((type) => someType(type, test));
  if (has(isHandle)) return "a value that stays in the module";
  return has(({ kind }) => kind === "function") ? "a function" : undefined;
}

/** Leaves out, with a warning, what ports cannot carry and what Elm cannot type. */
function offer(
  session: ElmSession,
  exports: readonly Interface.Export[],
  entries: Map<number, Definition>,
): Interface.Export[] {
  return exports.flatMap((each): Interface.Export[] => {
    if (each.kind === "module") return [{ ...each, members: offer(session, each.members, entries) }];
    const obstacle = obstacleIn(each.signature);
    const outcome = obstacle
      ? {
          title: `Elm's ports cannot carry ${obstacle}`,
          hint: "Call it from Elm, with `?elm&main=`, or import the file as WebAssembly.",
        }
      : typeEntry(session, each.entry);
    if ("title" in outcome || isRefusal(outcome)) return session.leaveOut(each, outcome) ?? [];
    entries.set(each.entry, outcome);
    return [each];
  });
}

function writeScript(module: string, { exports, phrases }: Interface.ModuleInterface, compiled: string): string {
  const shapes = new Shapes();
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
    const params = signature.params.map((param) => [param.name, shapes.of(param.type)]);
    const call = `$$export(${json({ name, entry, params, result: shapes.of(signature.result) })})`;
    return kind === "constant" ? `await ${call}()` : `/* @__PURE__ */ ${call}`;
  };
  const bound = bind(exports);
  return [
    generatedHeader,
    glue,
    `const $$send = connect(() => ${evaluating(compiled)}.${module});`,
    `const $$export = exporter($$send, ${json(shapes.declarations)}, ${json(phrases)});`,
    ...values,
    `export {${bound.map(([key, local]) => `${local} as ${key}`).join(", ")}};`,
    `export default ${objectOf(bound)};\n`,
  ].join("\n");
}

/** `module` names the worker. */
export function writeExports(job: Job, module: string): WrittenExports {
  const session = new ElmSession(job);
  for (const warning of session.linked.warnings) job.warn(warning);
  const entries = new Map<number, Definition>();
  const offered = { ...session.linked.interface, exports: offer(session, session.linked.interface.exports, entries) };
  return {
    sources: writeWorker(session, module, entries),
    declarations: writeDeclarations(offered, { isAsync: true }),
    link: (compiled) => writeScript(module, offered, compiled),
  };
}
