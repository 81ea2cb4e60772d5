(* All the ways of building well-founded relations. *)
Require Export Coq.Wellfounded.Disjoint_Union Coq.Wellfounded.Inclusion Coq.Wellfounded.Inverse_Image.
Require Export Coq.Wellfounded.Lexicographic_Product Coq.Wellfounded.Transitive_Closure.
