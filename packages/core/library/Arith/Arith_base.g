(* Everything about [nat]. *)
Require Export Coq.Arith.PeanoNat Coq.Arith.Peano_dec Coq.Arith.Compare_dec Coq.Arith.Factorial.
Require Export Coq.Arith.Le Coq.Arith.Lt Coq.Arith.Plus Coq.Arith.Gt Coq.Arith.Between Coq.Arith.Minus Coq.Arith.Mult.
Require Export Coq.Arith.EqNat Coq.Arith.Wf_nat.
