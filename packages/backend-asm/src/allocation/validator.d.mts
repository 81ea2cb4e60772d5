/** What is used of validator.g, which the package's build compiles. */
export type Class = "Int" | "Float";
export type Location = Readonly<{ tag: "Register" | "Slot"; bank: Class; index: number }>;
export type Node = Readonly<{
  name: number;
  wanted: Class;
  neighbours: readonly number[];
  excluded: readonly Location[];
}>;

export function validate(graph: readonly Node[], phi: readonly (readonly [number, Location])[]): boolean;
