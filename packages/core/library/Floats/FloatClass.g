(* The kinds of floating-point number, positive and negative. *)

Variant float_class : Set := PNormal | NNormal | PSubn | NSubn | PZero | NZero | PInf | NInf | NaN.
