import type { Call } from "../playground/call-form.ts";
import account from "./account.g?raw";
import ackermann from "./ackermann.g?raw";
import compiler from "./compiler.g?raw";
import fibonacci from "./fibonacci.g?raw";
import queens from "./queens.g?raw";
import sort from "./sort.g?raw";
import stream from "./stream.g?raw";

export type Example = Readonly<{ title: string; source: string; call: Call }>;

const sum = '{ tag: "Add", a: { tag: "Num", n: 2 }, b: { tag: "Num", n: 5 } }';

export const examples: readonly Example[] = [
  { title: "A proved sort", source: sort, call: { name: "sort", args: ["[3, 2n ** 70n, -1, 2]"] } },
  {
    title: "Preconditions",
    source: account,
    call: { name: "withdraw", args: ["30", '{ owner: "savings", cents: 100 }'] },
  },
  {
    title: "A proved compiler",
    source: compiler,
    call: { name: "compile", args: [`{ tag: "Mul", a: ${sum}, b: { tag: "Num", n: 6 } }`] },
  },
  { title: "Big numbers", source: fibonacci, call: { name: "fibonacci", args: ["1000"] } },
  { title: "Eight queens", source: queens, call: { name: "solutions", args: ["8"] } },
  {
    title: "Streams and callbacks",
    source: stream,
    call: { name: "take", args: ["12", "iterate((x) => x * 3n, 1n)"] },
  },
  { title: "Total, but slow", source: ackermann, call: { name: "ackermann", args: ["3", "8"] } },
];
