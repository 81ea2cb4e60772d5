/** x86-64 under the System V convention. */
import { isShift } from "../../rtl/build.ts";
import type { Operation, Type } from "../../rtl/syntax.ts";
import { bankOf, type Location, type Machine, outgoing, type Register } from "../machine.ts";
import { printFunction } from "./print.ts";
import {
  floats,
  r8,
  r9,
  r10,
  r11,
  r12,
  r13,
  r14,
  r15,
  rax,
  rbp,
  rbx,
  rcx,
  rdi,
  rdx,
  rsi,
  xmm14,
  xmm15,
} from "./registers.ts";

const calleeSaved = [rbx, rbp, r12, r13, r14, r15];

function argumentLocations(params: readonly Type[]): Location[] {
  const free = { int: [rdi, rsi, rdx, rcx, r8, r9], float: floats.slice(0, 8) };
  let pushed = 0;
  return params.map((type) => free[bankOf(type)].shift() ?? outgoing(type, 8 * pushed++));
}

function destroyedBy(operation: Operation): Register[] {
  if (operation.kind !== "binary") return [];
  if (isShift(operation.op)) return operation.immediate === undefined ? [rcx] : [];
  return /^(div|rem|mulHigh)/.test(operation.op) ? [rax, rdx] : [];
}

/** The processor converts only signed integers. A halved one keeps its last bit, so that it rounds the same way. */
const helpers = Object.entries({ f32: "float", f64: "double" })
  .map(
    ([type, float]) => `
${float} __bantam_floatOfUnsigned_i64_${type}(unsigned long x) {
  return (long)x >= 0 ? (${float})(long)x : (${float})(long)(x >> 1 | (x & 1)) * 2;
}
unsigned long __bantam_unsignedOfFloat_${type}_i64(${float} x) {
  return x < 9223372036854775808.0 ? (long)x : (long)(x - 9223372036854775808.0) ^ 1UL << 63;
}`,
  )
  .join("");

export const x86_64: Machine = {
  word: "i64",
  isBigEndian: false,
  scales: [1, 2, 4, 8],
  isTwoAddress: true,
  usesFlags: true,
  allocatable: { int: [rax, rsi, rdi, r8, r9, rcx, rdx, ...calleeSaved], float: floats.slice(0, 14) },
  temporaries: { int: [r10, r11], float: [xmm14, xmm15] },
  calleeSaved: new Set(calleeSaved),
  destroyedBy,
  argumentLocations,
  resultLocations: (type) => [bankOf(type) === "int" ? rax : floats[0]],
  linkageBytes: 0,
  returnAddressBytes: 8,
  helpers,
  printFunction,
  toolchain: {
    triple: "x86_64-linux-gnu",
    packages: "binutils-x86-64-linux-gnu and libc6-dev",
    architecture: "x64",
    emulator: "qemu-x86_64",
    dynamicLinker: "/lib64/ld-linux-x86-64.so.2",
  },
};
