/**
 * For each pass, a program that needs it: the answer for the input 5, and what the closed code then has (`gives`) but
 * does not have without the pass. `besides` are passes left out of both runs, as they could stand in for this one.
 */
export const tree = `
  Inductive tree := Leaf | Node (l : tree) (x : Z) (r : tree).
  Fixpoint grow (n : nat) (x : Z) : tree := match n with O => Leaf | S m => Node (grow m (x + 1)) x (grow m (2 * x)) end.`;

const state = `
  Definition state A := Z -> A * Z.
  Definition ret {A} (x : A) : state A := fun s => (x, s).
  Definition bind {A B} (m : state A) (k : A -> state B) : state B := fun s => let (x, t) := m s in k x t.
  Definition tick : state Z := fun s => (s, s + 1).`;

const slow = "Fixpoint slow (n : nat) : Z := match n with O => 1 | S m => 2 * slow m end.";

export const examples = [
  {
    pass: "shrink",
    besides: ["inline"],
    source: "Definition main (n : Z) := let p := (n, 2 + 3) in (fun q => fst q * snd q) p.",
    answer: "25",
    gives: { statements: 2 },
  },
  {
    pass: "inline",
    source: `Definition twice_plus (a b : Z) := 2 * a + b.
      Fixpoint go (n : nat) (a : Z) := match n with O => a | S m => go m (twice_plus a (twice_plus 1 a)) end.
      Definition main (n : Z) := go (Z.to_nat n) 1.`,
    besides: ["loops"],
    answer: "485",
    gives: { functions: 2 },
  },
  {
    pass: "merge-arms",
    source: `Definition main (n : Z) :=
      match repeat n (Z.to_nat n) with [a; b] => a + b | [a; b; c; d] => a - d | _ => n * n + n / 2 end.`,
    answer: "27",
    gives: { operations: 6 },
  },
  {
    pass: "regroup",
    source: `Fixpoint even (n : nat) := match n with O => 1 | S m => odd m end with odd (n : nat) := match n with O => 2 | S m => even m end.
      Definition main (n : Z) := even (Z.to_nat n).`,
    answer: "2",
    gives: { calls: 0, loops: 1 },
  },
  {
    pass: "uncurry",
    besides: ["specialise"],
    source: `Fixpoint zip (l : list Z) : list Z -> Z :=
        fix inner (m : list Z) := match l, m with x :: s, y :: t => x * y + zip s t | _, _ => 0 end.
      Definition main (n : Z) := zip [n; 2] [3; n].`,
    answer: "25",
    gives: { closures: 0, unknownCalls: 0 },
  },
  {
    pass: "hoist",
    source: `Definition outer (g : Z -> Z) (n : nat) :=
        (fix down (n : nat) (a : Z) := match n with O => a | S m => down m (a + a) * 3 end) n (g 1) + g 2.
      Definition main (n : Z) := outer Z.succ (Z.to_nat n) + outer Z.opp 2.`,
    answer: "15517",
    gives: { functions: 2 },
  },
  {
    pass: "specialise",
    title: "to a known function",
    source: `Fixpoint sum_by (f : Z -> Z) (l : list Z) := match l with [] => 0 | x :: t => f x * sum_by f t + 1 end.
      Definition main (n : Z) := sum_by (fun x => x + n) [1; n] - sum_by Z.opp [n; 2].`,
    answer: "11",
    gives: { closures: 0, unknownCalls: 0 },
  },
  {
    pass: "specialise",
    title: "to a class's instance",
    source: `Class Monoid A := { zero : A; plus : A -> A -> A }.
      #[local] Instance sums : Monoid Z := { zero := 0; plus := Z.add }.
      #[local] Instance pairs {A B} \`{Monoid A} \`{Monoid B} : Monoid (A * B) :=
        { zero := (zero, zero); plus x y := (plus (fst x) (fst y), plus (snd x) (snd y)) }.
      Fixpoint times {A} \`{Monoid A} (n : nat) (x : A) : A := match n with O => zero | S m => plus x (times m x) end.
      Definition main (n : Z) := let (a, b) := times (Z.to_nat n) (n, 2) in a + b + times 3 n.`,
    answer: "50",
    gives: { closures: 0, unknownCalls: 0, blocks: 0 },
  },
  {
    pass: "specialise",
    title: "to a monadic computation's state",
    source: `${state}
      Fixpoint count (n : nat) : state Z :=
        match n with O => ret 0 | S m => bind (count m) (fun a => bind tick (fun b => ret (a + b))) end.
      Definition main (n : Z) := fst (count (Z.to_nat n) 10).`,
    answer: "60",
    gives: { closures: 0, unknownCalls: 0, blocks: 0 },
  },
  {
    pass: "specialise",
    title: "through two monad transformers",
    source: `Definition M A := Z -> Z -> A * Z.
      Definition bind {A B} (m : M A) (k : A -> M B) : M B :=
        fun r => let n := m r in fun s => let (x, t) := n s in k x r t.
      Fixpoint count (n : nat) : M Z :=
        match n with O => fun r s => (r, s) | S m => bind (count m) (fun a r s => (a + s, s + r)) end.
      Definition main (n : Z) := fst (count (Z.to_nat n) 2 10).`,
    answer: "72",
    gives: { closures: 0, unknownCalls: 0, calls: 2 },
  },
  {
    pass: "push-applications",
    source: `${state} Definition main (n : Z) := fst (bind (if n <? 3 then tick else ret n) (fun x => ret (x + 1)) 7).`,
    answer: "6",
    gives: { closures: 0, unknownCalls: 0 },
  },
  {
    pass: "wrap-escaping",
    source: `Fixpoint pairs (n : nat) : Z * Z := match n with O => (0, 1) | S m => let (a, b) := pairs m in (b, a + b) end.
      Definition main (n : Z) := fst (nth (Z.to_nat n) [pairs] pairs 6%nat) + snd (pairs (Z.to_nat n)).`,
    answer: "16",
    gives: { blocks: 1, loads: 3 },
  },
  {
    pass: "constant-parameters",
    source: `Fixpoint powers (b : Z) (n : nat) : Z := match n with O => 1 | S m => b * b * powers b m end.
      Definition main (n : Z) := powers 3 (Z.to_nat n) + powers 3 2.`,
    answer: "59130",
    gives: { widest: 1 },
  },
  {
    pass: "dead-parameters",
    source: `Fixpoint go (A : Type) (n : nat) (steps : Z) (h : n = n) : Z :=
        match n with O => 1 | S m => 2 * go A m (steps + 1) eq_refl end.
      Definition main (n : Z) := go Z (Z.to_nat n) n eq_refl.`,
    answer: "32",
    gives: { widest: 1, operations: 2 },
  },
  {
    pass: "loops",
    source: "Definition main (n : Z) := fold_left Z.mul [n; 2; 3] 1.",
    answer: "30",
    gives: { calls: 0, loops: 1 },
  },
  {
    pass: "contify",
    source: `Definition main (n : Z) :=
      let finish x := if x <? n then x * x * x - n * n - x else if x =? n then n * n * n - 1 else (x * x + n) / 1 in
      1 + (if n <? 3 then finish (n - 1) else finish (n + 1)).`,
    answer: "42",
    gives: { functions: 1 },
  },
  {
    pass: "thread-jumps",
    source:
      "Definition main (n : Z) := match (if n <? 3 then None else Some (n + 1)) with Some x => 2 * x | None => 1 end.",
    answer: "12",
    gives: { tests: 1, blocks: 0 },
  },
  {
    pass: "prune-branches",
    source: "Definition main (n : Z) := if n <? 7 then (if 7 <=? n then n * n else n + 1) else 0.",
    answer: "6",
    gives: { tests: 1 },
  },
  {
    pass: "share",
    source: `${slow} Definition main (n : Z) := let k := Z.to_nat n in slow k + n * n + slow k + n * n.`,
    answer: "114",
    gives: { calls: 2, operations: 6 },
  },
  {
    pass: "sink",
    besides: ["sink-loads"],
    source: "Definition main (n : Z) := if existsb (Z.eqb n) [1; n; 3] then 1 else 2.",
    answer: "1",
    gives: { calls: 0, loops: 1 },
  },
  {
    pass: "lift",
    source: `Definition main (n : Z) := (fix go (k : nat) := match k with O => n | S m => n * go m end) 2%nat.`,
    answer: "125",
    gives: { closures: 0 },
  },
  {
    pass: "unbox",
    source: `Definition main (n : Z) := fst (Z.iter n (fun '(a, b) => (b, a + b)) (0, 1)).`,
    answer: "5",
    gives: { blocks: 0, loads: 0 },
  },
  {
    pass: "unbox-variants",
    source: `Fixpoint halve (n : nat) : option Z :=
        match n with O => Some 0 | S O => None | S (S m) => match halve m with Some h => Some (h + 1) | None => None end end.
      Definition main (n : Z) := match halve (Z.to_nat (n + 1)) with Some h => h | None => -1 end.`,
    answer: "3",
    gives: { blocks: 0, loads: 0 },
  },
  {
    pass: "tail-recursion",
    title: "modulo constructors",
    source: `Fixpoint stutter (l : list Z) := match l with [] => [9] | x :: t => if x =? 2 then stutter t else x :: x + 1 :: stutter t end.
      Definition main (n : Z) := stutter [n; 2; 7].`,
    answer: "[5; 6; 7; 8; 9]",
    gives: { calls: 0 },
  },
  {
    pass: "tail-recursion",
    title: "modulo addition",
    source: `Fixpoint total (l : list Z) := match l with [] => 100 | x :: t => x + total t + 1 end.
      Definition main (n : Z) := total [n; 2; 7].`,
    answer: "117",
    gives: { calls: 0 },
  },
  {
    pass: "base-cases",
    source: `${tree} Fixpoint height (t : tree) := match t with Leaf => 0 | Node l _ r => 1 + Z.max (height l) (height r) end.
      Definition main (n : Z) := height (grow (Z.to_nat n) 1).`,
    answer: "5",
    gives: { tests: 8 },
  },
];
