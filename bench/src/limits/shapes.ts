/** Programs that are large in one way each. Each defines `main : Z`, and its answer is worked out here by other means. */

export type Shape = Readonly<{
  /** Says what `size` counts. */
  name: string;
  size: number;
  definitions(size: number): string;
  answer(size: number): bigint | number;
}>;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
const each = (count: number, write: (at: number) => string, separator = "\n"): string =>
  upTo(count).map(write).join(separator);
const sum = (count: number, term: (at: number) => number = (at) => at): number =>
  upTo(count).reduce((total, at) => total + term(at), 0);

/** `three` is a number that the optimiser cannot know, so that `main` is not folded away. */
const header = `Require Import String List ZArith.
Import ListNotations.
Open Scope Z_scope.
Definition three : Z := Z.of_nat (length (seq 0 3)).`;
const total = "fold_left Z.add";

export const sourceOf = (shape: Shape, size: number): string => `${header}\n${shape.definitions(size)}\n`;

/** Those that the limits promise. */
export const promised: readonly Shape[] = [
  {
    name: "items of a list",
    size: 100_000,
    definitions: (n) => `Definition main : Z := ${total} [${each(n, String, "; ")}] 0.`,
    answer: sum,
  },
  {
    name: "nested lets",
    size: 5000,
    definitions: (n) => `Definition f (x0 : Z) : Z :=
${each(n, (at) => `let x${at + 1} := x${at} + ${at} in`)} x${n}.
Definition main : Z := f three.`,
    answer: (n) => 3 + sum(n),
  },
  {
    name: "nested parentheses",
    size: 2000,
    definitions: (n) =>
      `Definition f (x : Z) : Z := ${"(x + ".repeat(n)}0${")".repeat(n)}.\nDefinition main : Z := f three.`,
    answer: (n) => 3 * n,
  },
  {
    name: "digits of a numeral",
    size: 100_000,
    definitions: (n) => `Definition main : Z := (${"7".repeat(n)} + three) mod 1000003.`,
    answer: (n) => (BigInt("7".repeat(n)) + 3n) % 1000003n,
  },
  {
    name: "constructors",
    size: 1000,
    definitions: (n) => `Inductive t := ${each(n, (at) => (at % 2 ? `| C${at}` : `| C${at} (x : Z)`))}.
Definition f (v : t) : Z := match v with ${each(n, (at) => (at % 2 ? `| C${at} => ${at}` : `| C${at} x => x + ${at}`))} end.
Definition main : Z := ${total} (map f [${each(n, (at) => (at % 2 ? `C${at}` : `C${at} 0`), "; ")}]) 0.`,
    answer: sum,
  },
  {
    name: "arguments",
    size: 200,
    definitions: (n) => `Fixpoint f (fuel : nat) (${each(n, (at) => `x${at}`, " ")} : Z) : Z :=
match fuel with O => ${each(n, (at) => `x${at}`, " + ")} | S less => f less ${each(n, (at) => `x${(at + 1) % n}`, " ")} end.
Definition main : Z := f 5 ${each(n, String, " ")}.`,
    answer: sum,
  },
];

/** Other ways in which generated programs are large. */
export const others: readonly Shape[] = [
  {
    name: "bytes of a string",
    size: 1_000_000,
    definitions: (n) => `Definition main : Z := Z.of_nat (String.length "${"0123456789".repeat(n / 10)}").`,
    answer: (n) => n,
  },
  {
    name: "numerals in a match",
    size: 2000,
    definitions: (
      n,
    ) => `Definition f (x : Z) : Z := match x with ${each(n, (at) => `| ${3 * at} => ${at + 7}`)} | _ => 0 end.
Definition main : Z := f three.`,
    answer: () => 8,
  },
  {
    name: "strings in a match",
    size: 200,
    definitions: (
      n,
    ) => `Definition f (s : string) : Z := match s with ${each(n, (at) => `| "key${at}"%string => ${at}`)} | _ => 0 end.
Definition main : Z := ${total} (map f ["key1"; "key0"; "other"]%string) 0.`,
    answer: () => 1,
  },
  {
    name: "fields of a record",
    size: 500,
    definitions: (n) => `Record r := { ${each(n, (at) => `f${at} : Z`, ";\n")} }.
Definition make (x : Z) : r := {| ${each(n, (at) => `f${at} := x + ${at}`, ";\n")} |}.
Definition add (v : r) : Z := ${each(n, (at) => `f${at} v`, " + ")}.
Definition main : Z := add (make three).`,
    answer: (n) => 3 * n + sum(n),
  },
  {
    name: "tests in a chain of ifs",
    size: 5000,
    definitions: (n) => `Definition f (x : Z) : Z := ${each(n, (at) => `if x =? ${at} then x * ${at} else`)} 0.
Definition main : Z := f (three * 5).`,
    answer: () => 225,
  },
  {
    name: "binds in a monad",
    size: 2000,
    definitions: (
      n,
    ) => `Definition bind {A B} (m : option A) (f : A -> option B) := match m with Some a => f a | None => None end.
Notation "x <- m ;; f" := (bind m (fun x => f)) (at level 61, m at next level, right associativity).
Definition step (x : Z) : option Z := if x <? 0 then None else Some (x + 1).
Definition f (x0 : Z) : option Z := ${each(n, (at) => `x${at + 1} <- step x${at} ;;`)} Some x${n}.
Definition main : Z := match f three with Some x => x | None => 0 end.`,
    answer: (n) => n + 3,
  },
  {
    name: "small definitions",
    size: 10_000,
    definitions: (n) => `Definition f0 (x : Z) : Z := x.
${each(n, (at) => `Definition f${at + 1} (x : Z) : Z := f${at} x + ${at}.`)}
Definition main : Z := f${n} three.`,
    answer: (n) => 3 + sum(n),
  },
  {
    name: "mutual functions",
    size: 200,
    definitions: (
      n,
    ) => `Fixpoint ${each(n, (at) => `f${at} (k : nat) : Z := match k with O => 0 | S j => 2 + f${(at + 1) % n} j end`, "\nwith ")}.
Definition main : Z := f0 1000.`,
    answer: () => 2000,
  },
  {
    name: "nested modules",
    size: 200,
    definitions: (n) => `${each(n, (at) => `Module M${at}. Definition f (x : Z) : Z := x + ${at}.`)}
${each(n, (at) => `End M${n - 1 - at}.`)}
Definition main : Z := ${each(n, (at) => `M${at}`, ".")}.f three.`,
    answer: (n) => n + 2,
  },
  {
    name: "notations",
    size: 2000,
    definitions: (
      n,
    ) => `${each(n, (at) => `Notation "x 'op${at}' y" := (x + y + ${at}) (at level 50, left associativity).`)}
Definition main : Z := three ${each(n, (at) => `op${at} 0`, " ")}.`,
    answer: (n) => 3 + sum(n),
  },
  {
    name: "instances of a class",
    size: 1000,
    definitions: (n) => `Class Size (A : Type) := { size : A -> Z }.
${each(n, (at) => `Inductive t${at} := c${at}.\n#[export] Instance size${at} : Size t${at} := { size _ := ${at} }.`)}
Definition main : Z := ${total} [${each(n, (at) => `size c${at}`, "; ")}] 0.`,
    answer: sum,
  },
  {
    name: "rows of a table",
    size: 20_000,
    definitions: (n) => `Definition table : list (Z * string * option Z) :=
[${each(n, (at) => `(${at}, "row ${at}"%string, Some ${2 * at})`, ";\n")}].
Definition main : Z := ${total} (map (fun row => fst (fst row)) table) 0.`,
    answer: sum,
  },
  {
    name: "calls in a list",
    size: 10_000,
    definitions: (n) => `Fixpoint up (k : nat) (x : Z) : Z := match k with O => x | S j => up j (x + 1) end.
Definition main : Z := ${total} [${each(n, (at) => `up 2 ${at}`, "; ")}] 0.`,
    answer: (n) => 2 * n + sum(n),
  },
];
