/** Assembles a WebAssembly module from a whole Cminor program. */
import { type Cminor, optimiseCminor } from "@bantam/clight";
import type { Batches } from "./batches.ts";
import { ByteWriter } from "./bytes.ts";
import { encodeFunctions, numberFunctions } from "./code.ts";
import { findGlobals } from "./globals.ts";
import { dataSegments, mapMemory, pageBytes } from "./memory.ts";
import { constOps, ExternalKind, Op, Section, TypeCode } from "./opcodes.ts";
import { Symbols } from "./symbols.ts";

export type EmitOptions = Readonly<{
  /** The functions to export, beside the memory. By default, those that the program exports. */
  exports?: readonly string[];
  /** Other names for exports, `memory` among them. */
  aliases?: Readonly<Record<string, string>>;
  /** Data that must lie at an address that the host knows. */
  addresses?: Readonly<Record<string, number>>;
  maximumPages?: number;
  /** Adds the functions' names, for profilers and stack traces. */
  names?: boolean;
  /** Keeps each function's encoding, for a rebuild. */
  keepsCode?: boolean;
  /** More of the program's functions. */
  batches?: Batches;
  /** Sees the program after each pass over Cminor. */
  observe?: (pass: string, program: Cminor.Program) => void;
}>;

const preamble = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** The module that external functions are imported from. */
const host = "env";
const functionNamesSubsection = 1;
const mutable = 1;

function written(write: (out: ByteWriter) => unknown): Uint8Array {
  const out = new ByteWriter();
  write(out);
  return out.view();
}

const constant = (out: ByteWriter, value: number): ByteWriter => out.byte(constOps.i32).signed(value).byte(Op.end);

const limits = (out: ByteWriter, minimum: number, maximum?: number): ByteWriter =>
  maximum === undefined
    ? out.byte(0).unsigned(minimum)
    : out.byte(1).unsigned(minimum).unsigned(Math.max(minimum, maximum));

export function emitWasm(input: Cminor.Program, options: EmitOptions = {}): Uint8Array {
  const { addresses = {}, aliases = {}, keepsCode = false, batches, exports = input.exports } = options;
  const roots = [...exports, ...Object.keys(addresses), ...(batches?.close() ?? [])];
  const program = optimiseCminor({ ...input, exports: roots }, options.observe);
  const memory = mapMemory(program, addresses);
  const globals = batches?.globals ?? findGlobals(program);
  const symbols = new Symbols(program, memory.addresses, globals, batches);

  // The code and the data come last in the module, but they are what adds signatures and table entries.
  const encoded = encodeFunctions(program.functions, symbols, memory.dataEnd, keepsCode);
  const functions = numberFunctions(encoded.concat(batches?.fill(symbols) ?? []), symbols);
  const segments = dataSegments(program, memory, symbols);
  const imports = Array.from(symbols.imports, ([name, signature]) => ({
    name,
    type: symbols.signatureIndex(signature),
  }));
  const exported = [
    { name: "memory", kind: ExternalKind.memory, index: 0 },
    ...exports
      .filter((name) => !memory.addresses.has(name))
      .map((name) => ({ name, kind: ExternalKind.function, index: symbols.functionIndex(name) })),
  ];

  const module = new ByteWriter().bytes(preamble);
  const section = <T>(id: number, items: readonly T[], write: (out: ByteWriter, item: T) => unknown): void => {
    if (items.length > 0) module.byte(id).sized(written((out) => out.vector(items, (item) => write(out, item))));
  };
  section(Section.type, symbols.signatures, (out, { params, returns }) => {
    const writeType = (type: Cminor.ValueType): unknown => out.byte(TypeCode[type]);
    out
      .byte(TypeCode.function)
      .vector(params, writeType)
      .vector(returns ? [returns] : [], writeType);
  });
  section(Section.import, imports, (out, { name, type }) =>
    out.name(host).name(name).byte(ExternalKind.function).unsigned(type),
  );
  section(Section.function, functions, (out, { type }) => out.unsigned(type));
  section(Section.table, [symbols.table.length], (out, length) => limits(out.byte(TypeCode.funcref), length, length));
  section(Section.memory, [memory.stackTop], (out, bytes) =>
    limits(out, Math.ceil(bytes / pageBytes), options.maximumPages),
  );
  const initialValues = [...globals.map(() => 0), ...(memory.stackTop > memory.dataEnd ? [memory.stackTop] : [])];
  section(Section.global, initialValues, (out, value) => constant(out.byte(TypeCode.i32).byte(mutable), value));
  section(Section.export, exported, (out, { name, kind, index }) =>
    out
      .name(Object.hasOwn(aliases, name) ? aliases[name] : name)
      .byte(kind)
      .unsigned(index),
  );
  section(Section.element, [symbols.table], (out, table) =>
    constant(out.byte(0), 0).vector(table, (name) => out.unsigned(symbols.functionIndex(name))),
  );
  section(Section.code, functions, (out, { code }) => out.sized(code));
  section(Section.data, segments, (out, { address, bytes }) => constant(out.byte(0), address).sized(bytes));
  if (options.names) {
    const names = written((out) =>
      out.vector(functions, ({ name }) => out.unsigned(symbols.functionIndex(name)).name(name)),
    );
    module.byte(Section.custom).sized(written((out) => out.name("name").byte(functionNamesSubsection).sized(names)));
  }
  return module.view().slice();
}
