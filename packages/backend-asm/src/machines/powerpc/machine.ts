/** 32-bit big-endian PowerPC under the System V convention. r0 and f0 are the printer's, and r2 and r13 the system's. */
import { alignUp, Cminor } from "@bantam/clight";
import type { Type } from "../../rtl/syntax.ts";
import { bankOf, type Location, type Machine, outgoing, registerBank } from "../machine.ts";
import { helpers } from "./helpers.ts";
import { printFunction } from "./print.ts";

const r = registerBank("int", 32);
const f = registerBank("float", 32);

/** The back chain, and a word where a callee saves the return address. */
const linkageBytes = 8;

function argumentLocations(params: readonly Type[]): Location[] {
  let [nextInt, nextFloat, end] = [3, 1, linkageBytes];
  return params.flatMap((type): Location[] => {
    if (type === "i64") {
      // A pair starts at an odd register.
      nextInt = (nextInt | 1) + 2;
      if (nextInt <= 11) return r.slice(nextInt - 2, nextInt);
    } else if (type === "i32" && nextInt <= 10) return [r[nextInt++]];
    else if (bankOf(type) === "float" && nextFloat <= 8) return [f[nextFloat++]];
    const offset = alignUp(end, Cminor.chunkBytes[type]);
    end = offset + Cminor.chunkBytes[type];
    return type === "i64" ? [outgoing("i32", offset), outgoing("i32", offset + 4)] : [outgoing(type, offset)];
  });
}

export const powerpc: Machine = {
  word: "i32",
  isBigEndian: true,
  scales: [],
  isTwoAddress: false,
  usesFlags: false,
  allocatable: { int: [...r.slice(3, 11), ...r.slice(14)], float: [...f.slice(1, 12), ...f.slice(14)] },
  temporaries: { int: [r[11], r[12]], float: [f[12], f[13]] },
  calleeSaved: new Set([...r.slice(14), ...f.slice(14)]),
  destroyedBy: () => [],
  argumentLocations,
  resultLocations: (type) => (type === "i64" ? [r[3], r[4]] : [type === "i32" ? r[3] : f[1]]),
  linkageBytes,
  returnAddressBytes: 0,
  helpers,
  printFunction,
  toolchain: {
    triple: "powerpc-linux-gnu",
    packages: "binutils-powerpc-linux-gnu and libc6-dev-powerpc-cross",
    architecture: "ppc",
    emulator: "qemu-ppc",
    dynamicLinker: "/lib/ld.so.1",
  },
};
