/**
 * Encodes the functions. A function is encoded once, with gaps for the indices and addresses that depend on the rest of
 * the module, so a rebuild has only to fill those.
 */
import { type Cminor, Memo } from "@bantam/clight";
import { ByteWriter } from "./bytes.ts";
import type { Gap } from "./expressions.ts";
import { FunctionWriter } from "./functions.ts";
import { TypeCode } from "./opcodes.ts";
import { type Setting, type Symbols, signatureOfFunction } from "./symbols.ts";

/** The gaps' positions count from `start`, where the declarations of locals end. */
type Template = Readonly<{ bytes: Uint8Array; start: number; gaps: readonly Gap[] }>;

const templates = new Memo<Cminor.FunctionDefinition, Template>();

function runsOf(types: readonly Cminor.ValueType[]): { type: Cminor.ValueType; count: number }[] {
  const runs: { type: Cminor.ValueType; count: number }[] = [];
  for (const type of types) {
    const last = runs.at(-1);
    if (last?.type === type) last.count++;
    else runs.push({ type, count: 1 });
  }
  return runs;
}

export class Encoder {
  readonly #body = new ByteWriter();
  readonly #entry = new ByteWriter();

  /** The template's bytes are valid until the next use of this encoder. */
  encode(definition: Cminor.FunctionDefinition, setting: Setting, stackLimit: number): Template {
    const [body, entry] = [this.#body, this.#entry];
    body.length = 0;
    entry.length = 0;
    const writer = new FunctionWriter(body, setting, definition);
    writer.write(stackLimit);
    entry.vector(runsOf(writer.localTypes()), ({ type, count }) => entry.unsigned(count).byte(TypeCode[type]));
    const start = entry.length;
    return { bytes: entry.bytes(body.view()).view(), start, gaps: writer.gaps };
  }

  fill({ bytes, start, gaps }: Template, symbols: Symbols): Uint8Array {
    const out = this.#body;
    out.length = 0;
    let done = 0;
    for (let at = 0; at < gaps.length; at++) {
      const { position, kind, subject, addend } = gaps[at];
      out.part(bytes, done, start + position);
      done = start + position;
      if (kind === "function") out.unsigned(symbols.functionIndex(subject));
      else if (kind === "signature") out.unsigned(symbols.signatureIndex(subject));
      else if (kind === "offset") out.unsigned(symbols.addressOf(subject) + addend);
      else out.signed(symbols.addressOf(subject));
    }
    return out.part(bytes, done, bytes.length).view().slice();
  }
}

export type EncodedFunction = Readonly<{ name: string; type: number; code: Uint8Array }>;

export function encodeFunctions(
  functions: readonly Cminor.FunctionDefinition[],
  symbols: Symbols,
  stackLimit: number,
  keepsCode: boolean,
): EncodedFunction[] {
  const encoder = new Encoder();
  function encodeToKeep(definition: Cminor.FunctionDefinition): Template {
    const { bytes, start, gaps } = encoder.encode(definition, symbols, stackLimit);
    return { bytes: bytes.slice(), start, gaps };
  }

  const setting = [symbols.setting];
  return functions.map((definition) => {
    const inputs = definition.frameBytes > 0 ? [...setting, stackLimit] : setting;
    const template = keepsCode
      ? templates.get(definition, encodeToKeep, inputs)
      : encoder.encode(definition, symbols, stackLimit);
    const code = encoder.fill(template, symbols);
    return { name: definition.name, type: symbols.signatureIndex(signatureOfFunction(definition)), code };
  });
}

/** Longer functions are seldom equal. */
const longestShared = 256;

/**
 * Puts last the functions that only the table reaches. No code holds their numbers, so equal ones can share a number,
 * and they can be grouped by signature, which compresses better.
 */
export function numberFunctions(all: readonly EncodedFunction[], symbols: Symbols): EncodedFunction[] {
  const kept = all.filter(({ name }) => symbols.isNumbered(name));
  const indices = new Map<string, number>();
  for (const each of all.filter(({ name }) => !symbols.isNumbered(name)).sort((a, b) => a.type - b.type)) {
    const { name, type, code } = each;
    const key = code.length <= longestShared ? `${type} ${Reflect.apply(String.fromCharCode, undefined, code)}` : name;
    const index = indices.get(key) ?? symbols.imports.size + kept.push(each) - 1;
    indices.set(key, index);
    symbols.setFunctionIndex(name, index);
  }
  return kept;
}
