import { bantamWasm } from "./bantam.ts";
import { bantamC } from "./bantam-c.ts";
import { bantamRust } from "./bantam-rust.ts";
import { jsoo, jsooInt, ocamlopt, ocamloptInt, ocamloptZarith } from "./ocaml.ts";
import type { Runner } from "./runner.ts";

export const bantamRunners: readonly Runner[] = [bantamWasm, bantamC, bantamRust];
export const peers: readonly Runner[] = [ocamloptInt, ocamloptZarith, ocamlopt, jsooInt, jsoo];

/** Times are given as ratios to the first of these that can run a program. */
export const yardsticks: readonly Runner[] = [ocamloptInt, ocamloptZarith];
