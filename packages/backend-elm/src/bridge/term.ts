/** One closed term as an Elm worker, for `bantam run`. */
import {
  type Artifact,
  encodeFloat,
  fail,
  type Job,
  printValue,
  RunError,
  type TypedTerm,
  type Value,
} from "@bantam/core";
import { isRefusal } from "@bantam/core/typed";
import { packWords, type WireBits } from "../glue/bits.ts";
import { explain } from "../glue/faults.ts";
import { fromWireNumber, toBytes, type WireNumber } from "../glue/scalars.ts";
import { connect, type Load } from "../glue/worker.ts";
import { ElmSession } from "../session.ts";
import { loading } from "./link.ts";
import { typeEntry, writeWorker } from "./worker.ts";

export type WrittenTerm = Readonly<{
  sources: readonly Artifact[];
  /** Gives the term's value in Coq's syntax. `compiled` is what `elm make` made of the sources. */
  run(compiled: string): string;
}>;

const listOf = (items: readonly Value[]): Value =>
  items.reduceRight<Value>((rest, item) => ({ kind: "block", tag: 0, fields: [item, rest] }), 0n);

function toValue(wire: unknown): Value {
  if (typeof wire === "number") return BigInt(wire);
  if (typeof wire === "string") return listOf(Array.from(toBytes(wire), BigInt));
  if (Array.isArray(wire)) return { kind: "block", tag: wire[0], fields: wire.slice(1).map(toValue) };
  if ("bits" in (wire as object)) {
    const { words, length } = packWords(wire as WireBits);
    return {
      kind: "block",
      tag: 0,
      fields: [BigInt(length), words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n)],
    };
  }
  const { items, float } = wire as Readonly<{ items?: readonly unknown[]; float?: number }>;
  if (items) return listOf(items.map(toValue));
  return float === undefined ? fromWireNumber(wire as WireNumber) : encodeFloat(float);
}

/** `module` names the worker. */
export function writeTerm(job: Job, { term, type }: TypedTerm, module: string): WrittenTerm {
  const session = new ElmSession(job, term);
  const entry = typeEntry(session, 0);
  if (isRefusal(entry)) fail(session.explain(entry, "This cannot be compiled"));
  return {
    sources: writeWorker(session, module, new Map([[0, entry]]), "printing"),
    run(compiled) {
      const load: Load = new Function(`return ${loading(compiled, module)}`)();
      try {
        const result = connect(load, {})(0, []);
        return printValue(job.checked.env, type, toValue(result));
      } catch (error) {
        const explained = explain(error, "");
        throw explained === error ? error : new RunError((explained as Error).message.replace(/^: /, ""));
      }
    },
  };
}
