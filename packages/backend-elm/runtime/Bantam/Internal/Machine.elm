module Bantam.Internal.Machine exposing (add, and, bitLength, cast, div, equal, fromInt, fromLimbs, gcd, less, lessOrEqual, literal, mod, mul, or, pow, quot, rem, shiftLeft, shiftRight, sqrt, sub, toInt, toLimbs, xor)

{-| The operations of `Exact` on `Int`, for programs that ask for it. Results are right only below 2^53 in size.
-}

import Bantam.Internal.Exact as Exact exposing (Number)


literal : Int -> Int
literal =
    identity


fromInt : Int -> Int
fromInt =
    identity


toInt : Int -> Int
toInt =
    identity


cast : Int -> Int
cast =
    identity


fromLimbs : Bool -> List Int -> Int
fromLimbs isNegative limbs =
    Exact.toInt (Exact.fromLimbs isNegative limbs)


toLimbs : Int -> ( Bool, List Int )
toLimbs x =
    Exact.toLimbs (Exact.fromInt x)


exactly : (Number a -> Number b -> Number c) -> Int -> Int -> Int
exactly operation x y =
    Exact.toInt (operation (Exact.fromInt x) (Exact.fromInt y))


equal : Int -> Int -> Bool
equal =
    (==)


less : Int -> Int -> Bool
less =
    (<)


lessOrEqual : Int -> Int -> Bool
lessOrEqual =
    (<=)


add : Int -> Int -> Int
add =
    (+)


sub : Int -> Int -> Int
sub =
    (-)


mul : Int -> Int -> Int
mul =
    (*)


div : Int -> Int -> Int
div =
    exactly Exact.div


mod : Int -> Int -> Int
mod =
    exactly Exact.mod


quot : Int -> Int -> Int
quot =
    exactly Exact.quot


rem : Int -> Int -> Int
rem =
    exactly Exact.rem


and : Int -> Int -> Int
and =
    exactly Exact.and


or : Int -> Int -> Int
or =
    exactly Exact.or


xor : Int -> Int -> Int
xor =
    exactly Exact.xor


shiftLeft : Int -> Int -> Int
shiftLeft =
    exactly Exact.shiftLeft


shiftRight : Int -> Int -> Int
shiftRight =
    exactly Exact.shiftRight


pow : Int -> Int -> Int
pow =
    exactly Exact.pow


gcd : Int -> Int -> Int
gcd =
    exactly Exact.gcd


sqrt : Int -> Int
sqrt x =
    Exact.toInt (Exact.sqrt (Exact.fromInt x))


bitLength : Int -> Int
bitLength x =
    Exact.toInt (Exact.bitLength (Exact.fromInt x))
