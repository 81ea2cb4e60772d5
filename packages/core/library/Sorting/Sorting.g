(* Sorted lists, and sorting. *)
Require Export Coq.Sorting.Sorted Coq.Sorting.Mergesort.
