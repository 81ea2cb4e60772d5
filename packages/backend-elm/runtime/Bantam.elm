module Bantam exposing (Ascii, N, Nat, Positive, Uint63, Z, ascii, n, nat, positive, toInt, toString, uint63, z)

{-| Coq's numbers, which are exact at any size. Each has a type of its own, so a `Nat` is never negative.
-}

import Bantam.Internal.Exact as Exact exposing (Number)


type alias Nat =
    Number Exact.NatKind


type alias Positive =
    Number Exact.PositiveKind


type alias N =
    Number Exact.NKind


type alias Z =
    Number Exact.ZKind


type alias Ascii =
    Number Exact.AsciiKind


type alias Uint63 =
    Number Exact.Uint63Kind


{-| `Nothing` for a negative number.
-}
nat : Int -> Maybe Nat
nat number =
    when (number >= 0) number


positive : Int -> Maybe Positive
positive number =
    when (number >= 1) number


n : Int -> Maybe N
n number =
    when (number >= 0) number


z : Int -> Z
z =
    Exact.fromInt


ascii : Int -> Maybe Ascii
ascii number =
    when (number >= 0 && number <= 255) number


uint63 : Int -> Maybe Uint63
uint63 number =
    when (number >= 0 && number < 2 ^ 63) number


when : Bool -> Int -> Maybe (Number kind)
when isInRange number =
    if isInRange then
        Just (Exact.fromInt number)

    else
        Nothing


{-| `Nothing` from 2^53 on, where an `Int` is no longer exact.
-}
toInt : Number kind -> Maybe Int
toInt number =
    if abs (Exact.toInt number) < 2 ^ 53 then
        Just (Exact.toInt number)

    else
        Nothing


toString : Number kind -> String
toString =
    Exact.toString
