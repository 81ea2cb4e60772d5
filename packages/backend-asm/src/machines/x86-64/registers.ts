import { type Register, registerBank } from "../machine.ts";

export const integers = registerBank("int", 16);
export const floats = registerBank("float", 16);
export const [rax, rcx, rdx, rbx, , rbp, rsi, rdi, r8, r9, r10, r11, r12, r13, r14, r15] = integers;
export const [xmm14, xmm15] = floats.slice(14);

const legacy = ["ax", "cx", "dx", "bx", "sp", "bp", "si", "di"];

const namesOf = (index: number): Readonly<Record<number, string>> => {
  const name = legacy[index];
  return name
    ? { 1: `%${name.replace("x", "")}l`, 2: `%${name}`, 4: `%e${name}`, 8: `%r${name}` }
    : { 1: `%r${index}b`, 2: `%r${index}w`, 4: `%r${index}d`, 8: `%r${index}` };
};
const names = integers.map(({ index }) => namesOf(index));

/** The name of a register's lowest `bytes`. */
export const nameOf = ({ bank, index }: Register, bytes = 8): string =>
  bank === "float" ? `%xmm${index}` : names[index][bytes];
