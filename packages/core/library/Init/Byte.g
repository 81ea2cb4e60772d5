(* Bytes, as a type of 256 constants. *)
Require Import Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes.

Inductive byte : Set :=
| x00 | x01 | x02 | x03 | x04 | x05 | x06 | x07 | x08 | x09 | x0a | x0b | x0c | x0d | x0e | x0f
| x10 | x11 | x12 | x13 | x14 | x15 | x16 | x17 | x18 | x19 | x1a | x1b | x1c | x1d | x1e | x1f
| x20 | x21 | x22 | x23 | x24 | x25 | x26 | x27 | x28 | x29 | x2a | x2b | x2c | x2d | x2e | x2f
| x30 | x31 | x32 | x33 | x34 | x35 | x36 | x37 | x38 | x39 | x3a | x3b | x3c | x3d | x3e | x3f
| x40 | x41 | x42 | x43 | x44 | x45 | x46 | x47 | x48 | x49 | x4a | x4b | x4c | x4d | x4e | x4f
| x50 | x51 | x52 | x53 | x54 | x55 | x56 | x57 | x58 | x59 | x5a | x5b | x5c | x5d | x5e | x5f
| x60 | x61 | x62 | x63 | x64 | x65 | x66 | x67 | x68 | x69 | x6a | x6b | x6c | x6d | x6e | x6f
| x70 | x71 | x72 | x73 | x74 | x75 | x76 | x77 | x78 | x79 | x7a | x7b | x7c | x7d | x7e | x7f
| x80 | x81 | x82 | x83 | x84 | x85 | x86 | x87 | x88 | x89 | x8a | x8b | x8c | x8d | x8e | x8f
| x90 | x91 | x92 | x93 | x94 | x95 | x96 | x97 | x98 | x99 | x9a | x9b | x9c | x9d | x9e | x9f
| xa0 | xa1 | xa2 | xa3 | xa4 | xa5 | xa6 | xa7 | xa8 | xa9 | xaa | xab | xac | xad | xae | xaf
| xb0 | xb1 | xb2 | xb3 | xb4 | xb5 | xb6 | xb7 | xb8 | xb9 | xba | xbb | xbc | xbd | xbe | xbf
| xc0 | xc1 | xc2 | xc3 | xc4 | xc5 | xc6 | xc7 | xc8 | xc9 | xca | xcb | xcc | xcd | xce | xcf
| xd0 | xd1 | xd2 | xd3 | xd4 | xd5 | xd6 | xd7 | xd8 | xd9 | xda | xdb | xdc | xdd | xde | xdf
| xe0 | xe1 | xe2 | xe3 | xe4 | xe5 | xe6 | xe7 | xe8 | xe9 | xea | xeb | xec | xed | xee | xef
| xf0 | xf1 | xf2 | xf3 | xf4 | xf5 | xf6 | xf7 | xf8 | xf9 | xfa | xfb | xfc | xfd | xfe | xff.

Declare Scope byte_scope.
Delimit Scope byte_scope with byte.
Bind Scope byte_scope with byte.

Local Notation bits := (bool * (bool * (bool * (bool * (bool * (bool * (bool * bool)))))))%type (only parsing).

(* Chooses among sixteen by four bits, the least significant first. *)
Local Definition select [A : Type] (b0 b1 b2 b3 : bool) (v0 v1 v2 v3 v4 v5 v6 v7 v8 v9 va vb vc vd ve vf : A) : A :=
  let pick (p q r s : A) := if b1 then (if b0 then s else r) else (if b0 then q else p) in
  if b3 then (if b2 then pick vc vd ve vf else pick v8 v9 va vb) else (if b2 then pick v4 v5 v6 v7 else pick v0 v1 v2 v3).

Definition of_bits (b : bits) : byte :=
  let '(b0, (b1, (b2, (b3, (b4, (b5, (b6, b7))))))) := b in
  let row := select b0 b1 b2 b3 (A := byte) in
  select b4 b5 b6 b7
    (row x00 x01 x02 x03 x04 x05 x06 x07 x08 x09 x0a x0b x0c x0d x0e x0f)
    (row x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x1a x1b x1c x1d x1e x1f)
    (row x20 x21 x22 x23 x24 x25 x26 x27 x28 x29 x2a x2b x2c x2d x2e x2f)
    (row x30 x31 x32 x33 x34 x35 x36 x37 x38 x39 x3a x3b x3c x3d x3e x3f)
    (row x40 x41 x42 x43 x44 x45 x46 x47 x48 x49 x4a x4b x4c x4d x4e x4f)
    (row x50 x51 x52 x53 x54 x55 x56 x57 x58 x59 x5a x5b x5c x5d x5e x5f)
    (row x60 x61 x62 x63 x64 x65 x66 x67 x68 x69 x6a x6b x6c x6d x6e x6f)
    (row x70 x71 x72 x73 x74 x75 x76 x77 x78 x79 x7a x7b x7c x7d x7e x7f)
    (row x80 x81 x82 x83 x84 x85 x86 x87 x88 x89 x8a x8b x8c x8d x8e x8f)
    (row x90 x91 x92 x93 x94 x95 x96 x97 x98 x99 x9a x9b x9c x9d x9e x9f)
    (row xa0 xa1 xa2 xa3 xa4 xa5 xa6 xa7 xa8 xa9 xaa xab xac xad xae xaf)
    (row xb0 xb1 xb2 xb3 xb4 xb5 xb6 xb7 xb8 xb9 xba xbb xbc xbd xbe xbf)
    (row xc0 xc1 xc2 xc3 xc4 xc5 xc6 xc7 xc8 xc9 xca xcb xcc xcd xce xcf)
    (row xd0 xd1 xd2 xd3 xd4 xd5 xd6 xd7 xd8 xd9 xda xdb xdc xdd xde xdf)
    (row xe0 xe1 xe2 xe3 xe4 xe5 xe6 xe7 xe8 xe9 xea xeb xec xed xee xef)
    (row xf0 xf1 xf2 xf3 xf4 xf5 xf6 xf7 xf8 xf9 xfa xfb xfc xfd xfe xff).

Definition to_bits (b : byte) : bits :=
  let t := true in
  let f := false in
  let is (b7 b6 b5 b4 b3 b2 b1 b0 : bool) : bits := (b0, (b1, (b2, (b3, (b4, (b5, (b6, b7))))))) in
  match b with
  | x00 => is f f f f f f f f | x01 => is f f f f f f f t | x02 => is f f f f f f t f | x03 => is f f f f f f t t
  | x04 => is f f f f f t f f | x05 => is f f f f f t f t | x06 => is f f f f f t t f | x07 => is f f f f f t t t
  | x08 => is f f f f t f f f | x09 => is f f f f t f f t | x0a => is f f f f t f t f | x0b => is f f f f t f t t
  | x0c => is f f f f t t f f | x0d => is f f f f t t f t | x0e => is f f f f t t t f | x0f => is f f f f t t t t
  | x10 => is f f f t f f f f | x11 => is f f f t f f f t | x12 => is f f f t f f t f | x13 => is f f f t f f t t
  | x14 => is f f f t f t f f | x15 => is f f f t f t f t | x16 => is f f f t f t t f | x17 => is f f f t f t t t
  | x18 => is f f f t t f f f | x19 => is f f f t t f f t | x1a => is f f f t t f t f | x1b => is f f f t t f t t
  | x1c => is f f f t t t f f | x1d => is f f f t t t f t | x1e => is f f f t t t t f | x1f => is f f f t t t t t
  | x20 => is f f t f f f f f | x21 => is f f t f f f f t | x22 => is f f t f f f t f | x23 => is f f t f f f t t
  | x24 => is f f t f f t f f | x25 => is f f t f f t f t | x26 => is f f t f f t t f | x27 => is f f t f f t t t
  | x28 => is f f t f t f f f | x29 => is f f t f t f f t | x2a => is f f t f t f t f | x2b => is f f t f t f t t
  | x2c => is f f t f t t f f | x2d => is f f t f t t f t | x2e => is f f t f t t t f | x2f => is f f t f t t t t
  | x30 => is f f t t f f f f | x31 => is f f t t f f f t | x32 => is f f t t f f t f | x33 => is f f t t f f t t
  | x34 => is f f t t f t f f | x35 => is f f t t f t f t | x36 => is f f t t f t t f | x37 => is f f t t f t t t
  | x38 => is f f t t t f f f | x39 => is f f t t t f f t | x3a => is f f t t t f t f | x3b => is f f t t t f t t
  | x3c => is f f t t t t f f | x3d => is f f t t t t f t | x3e => is f f t t t t t f | x3f => is f f t t t t t t
  | x40 => is f t f f f f f f | x41 => is f t f f f f f t | x42 => is f t f f f f t f | x43 => is f t f f f f t t
  | x44 => is f t f f f t f f | x45 => is f t f f f t f t | x46 => is f t f f f t t f | x47 => is f t f f f t t t
  | x48 => is f t f f t f f f | x49 => is f t f f t f f t | x4a => is f t f f t f t f | x4b => is f t f f t f t t
  | x4c => is f t f f t t f f | x4d => is f t f f t t f t | x4e => is f t f f t t t f | x4f => is f t f f t t t t
  | x50 => is f t f t f f f f | x51 => is f t f t f f f t | x52 => is f t f t f f t f | x53 => is f t f t f f t t
  | x54 => is f t f t f t f f | x55 => is f t f t f t f t | x56 => is f t f t f t t f | x57 => is f t f t f t t t
  | x58 => is f t f t t f f f | x59 => is f t f t t f f t | x5a => is f t f t t f t f | x5b => is f t f t t f t t
  | x5c => is f t f t t t f f | x5d => is f t f t t t f t | x5e => is f t f t t t t f | x5f => is f t f t t t t t
  | x60 => is f t t f f f f f | x61 => is f t t f f f f t | x62 => is f t t f f f t f | x63 => is f t t f f f t t
  | x64 => is f t t f f t f f | x65 => is f t t f f t f t | x66 => is f t t f f t t f | x67 => is f t t f f t t t
  | x68 => is f t t f t f f f | x69 => is f t t f t f f t | x6a => is f t t f t f t f | x6b => is f t t f t f t t
  | x6c => is f t t f t t f f | x6d => is f t t f t t f t | x6e => is f t t f t t t f | x6f => is f t t f t t t t
  | x70 => is f t t t f f f f | x71 => is f t t t f f f t | x72 => is f t t t f f t f | x73 => is f t t t f f t t
  | x74 => is f t t t f t f f | x75 => is f t t t f t f t | x76 => is f t t t f t t f | x77 => is f t t t f t t t
  | x78 => is f t t t t f f f | x79 => is f t t t t f f t | x7a => is f t t t t f t f | x7b => is f t t t t f t t
  | x7c => is f t t t t t f f | x7d => is f t t t t t f t | x7e => is f t t t t t t f | x7f => is f t t t t t t t
  | x80 => is t f f f f f f f | x81 => is t f f f f f f t | x82 => is t f f f f f t f | x83 => is t f f f f f t t
  | x84 => is t f f f f t f f | x85 => is t f f f f t f t | x86 => is t f f f f t t f | x87 => is t f f f f t t t
  | x88 => is t f f f t f f f | x89 => is t f f f t f f t | x8a => is t f f f t f t f | x8b => is t f f f t f t t
  | x8c => is t f f f t t f f | x8d => is t f f f t t f t | x8e => is t f f f t t t f | x8f => is t f f f t t t t
  | x90 => is t f f t f f f f | x91 => is t f f t f f f t | x92 => is t f f t f f t f | x93 => is t f f t f f t t
  | x94 => is t f f t f t f f | x95 => is t f f t f t f t | x96 => is t f f t f t t f | x97 => is t f f t f t t t
  | x98 => is t f f t t f f f | x99 => is t f f t t f f t | x9a => is t f f t t f t f | x9b => is t f f t t f t t
  | x9c => is t f f t t t f f | x9d => is t f f t t t f t | x9e => is t f f t t t t f | x9f => is t f f t t t t t
  | xa0 => is t f t f f f f f | xa1 => is t f t f f f f t | xa2 => is t f t f f f t f | xa3 => is t f t f f f t t
  | xa4 => is t f t f f t f f | xa5 => is t f t f f t f t | xa6 => is t f t f f t t f | xa7 => is t f t f f t t t
  | xa8 => is t f t f t f f f | xa9 => is t f t f t f f t | xaa => is t f t f t f t f | xab => is t f t f t f t t
  | xac => is t f t f t t f f | xad => is t f t f t t f t | xae => is t f t f t t t f | xaf => is t f t f t t t t
  | xb0 => is t f t t f f f f | xb1 => is t f t t f f f t | xb2 => is t f t t f f t f | xb3 => is t f t t f f t t
  | xb4 => is t f t t f t f f | xb5 => is t f t t f t f t | xb6 => is t f t t f t t f | xb7 => is t f t t f t t t
  | xb8 => is t f t t t f f f | xb9 => is t f t t t f f t | xba => is t f t t t f t f | xbb => is t f t t t f t t
  | xbc => is t f t t t t f f | xbd => is t f t t t t f t | xbe => is t f t t t t t f | xbf => is t f t t t t t t
  | xc0 => is t t f f f f f f | xc1 => is t t f f f f f t | xc2 => is t t f f f f t f | xc3 => is t t f f f f t t
  | xc4 => is t t f f f t f f | xc5 => is t t f f f t f t | xc6 => is t t f f f t t f | xc7 => is t t f f f t t t
  | xc8 => is t t f f t f f f | xc9 => is t t f f t f f t | xca => is t t f f t f t f | xcb => is t t f f t f t t
  | xcc => is t t f f t t f f | xcd => is t t f f t t f t | xce => is t t f f t t t f | xcf => is t t f f t t t t
  | xd0 => is t t f t f f f f | xd1 => is t t f t f f f t | xd2 => is t t f t f f t f | xd3 => is t t f t f f t t
  | xd4 => is t t f t f t f f | xd5 => is t t f t f t f t | xd6 => is t t f t f t t f | xd7 => is t t f t f t t t
  | xd8 => is t t f t t f f f | xd9 => is t t f t t f f t | xda => is t t f t t f t f | xdb => is t t f t t f t t
  | xdc => is t t f t t t f f | xdd => is t t f t t t f t | xde => is t t f t t t t f | xdf => is t t f t t t t t
  | xe0 => is t t t f f f f f | xe1 => is t t t f f f f t | xe2 => is t t t f f f t f | xe3 => is t t t f f f t t
  | xe4 => is t t t f f t f f | xe5 => is t t t f f t f t | xe6 => is t t t f f t t f | xe7 => is t t t f f t t t
  | xe8 => is t t t f t f f f | xe9 => is t t t f t f f t | xea => is t t t f t f t f | xeb => is t t t f t f t t
  | xec => is t t t f t t f f | xed => is t t t f t t f t | xee => is t t t f t t t f | xef => is t t t f t t t t
  | xf0 => is t t t t f f f f | xf1 => is t t t t f f f t | xf2 => is t t t t f f t f | xf3 => is t t t t f f t t
  | xf4 => is t t t t f t f f | xf5 => is t t t t f t f t | xf6 => is t t t t f t t f | xf7 => is t t t t f t t t
  | xf8 => is t t t t t f f f | xf9 => is t t t t t f f t | xfa => is t t t t t f t f | xfb => is t t t t t f t t
  | xfc => is t t t t t t f f | xfd => is t t t t t t f t | xfe => is t t t t t t t f | xff => is t t t t t t t t
  end.

Definition byte_of_byte (b : byte) : byte := b.

Module Export ByteSyntaxNotations.
  String Notation byte byte_of_byte byte_of_byte : byte_scope.
End ByteSyntaxNotations.
