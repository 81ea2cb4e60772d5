/** All that the passes know of a processor and its calling convention. */
import type { Cminor, Layout } from "@bantam/clight";
import type { MachFunction } from "../linear/syntax.ts";
import type { Operation, Type } from "../rtl/syntax.ts";

export type Bank = "int" | "float";

/** There is one object for each register. */
export type Register = Readonly<{ kind: "register"; bank: Bank; index: number }>;

/** A place on the stack: a spill slot, an argument of this function, or an argument of one that it calls. */
export type Slot = Readonly<{
  kind: "slot";
  bank: Bank;
  area: "local" | "incoming" | "outgoing";
  offset: number;
  chunk: Type;
}>;

export type Location = Register | Slot;

/** Gives the label of a constant in memory. */
export type FloatLabel = (type: Type, value: number) => string;

export type Toolchain = Readonly<{
  /** What the names of the cross tools start with, and the Debian packages that have them. */
  triple: string;
  packages: string;
  /** Node's name for the processor, and the emulator to use on any other. */
  architecture: string;
  emulator: string;
  dynamicLinker: string;
}>;

export type Machine = Readonly<{
  /**
   * With "i64", an `i32` is the low half of a register whose high half means nothing, so `wrap` is a move.
   * Loads, constants, tests and operations of two operands leave that half clear.
   */
  word: Cminor.IntType;
  isBigEndian: boolean;
  /** What an index may be multiplied by in an address. None if addresses have no index. */
  scales: readonly number[];
  /** Whether an operation of two operands overwrites the first. */
  isTwoAddress: boolean;
  /** Whether it has "select" and "addCarry", which read flags that a move leaves alone. */
  usesFlags: boolean;
  /** In order of preference, and at most 31 in a bank. */
  allocatable: Readonly<Record<Bank, readonly Register[]>>;
  /** Never allocated. The first takes a spilled first operand or result, and the second a spilled last operand. */
  temporaries: Readonly<Record<Bank, readonly [Register, Register]>>;
  calleeSaved: ReadonlySet<Register>;
  /** The allocatable registers that an operation overwrites, besides its result. */
  destroyedBy(operation: Operation): readonly Register[];
  /** A value wider than a word has two locations, its high half first. Slots are outgoing. */
  argumentLocations(params: readonly Type[]): readonly Location[];
  resultLocations(type: Type): readonly Register[];
  /** What the convention reserves at the bottom of a frame, and what a call pushes. */
  linkageBytes: number;
  returnAddressBytes: number;
  /** C for the operations that have no instruction. See `callHelpers`. */
  helpers: string;
  printFunction(definition: MachFunction, floatLabel: FloatLabel): string[];
  toolchain: Toolchain;
}>;

export const bankOf = (type: Type): Bank => (type === "f32" || type === "f64" ? "float" : "int");

export const registerBank = (bank: Bank, count: number): Register[] =>
  Array.from({ length: count }, (_, index) => ({ kind: "register", bank, index }));

export const outgoing = (chunk: Type, offset: number): Slot => ({
  kind: "slot",
  bank: bankOf(chunk),
  area: "outgoing",
  offset,
  chunk,
});

export const isRegister = (location: Location): location is Register => location.kind === "register";

export const sameLocation = (a: Location, b: Location): boolean =>
  a === b || (a.kind === "slot" && b.kind === "slot" && a.area === b.area && a.offset === b.offset);

/** The type that moves all that a register can hold. */
export const widestType = (machine: Machine, bank: Bank): Type => (bank === "int" ? machine.word : "f64");

export const targetOf = ({ word }: Machine): Layout["target"] => ({ pointerBytes: word === "i64" ? 8 : 4 });
