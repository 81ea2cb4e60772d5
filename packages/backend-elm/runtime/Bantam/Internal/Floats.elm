module Bantam.Internal.Floats exposing (absolute, fromLimbs, fromMagnitude, magnitude, test)

{-| What Coq's `float` needs beyond Elm's arithmetic. Elm cannot see a float's bits, so they are found by scaling,
which is exact. Integers come and go as a sign and limbs.
-}

import Bantam.Internal.Limbs as Limbs exposing (Limbs)


test : Bool -> Int
test holds =
    if holds then
        1

    else
        0


{-| Unlike `abs`, it clears the sign of -0.
-}
absolute : Float -> Float
absolute x =
    abs x + 0


{-| Rounds once, given at most 63 bits.
-}
fromLimbs : ( Bool, Limbs ) -> Float
fromLimbs ( _, limbs ) =
    toFloat (Limbs.approximate limbs)


unit : Float
unit =
    4503599627370496


{-| The 63 bits after the sign.
-}
magnitude : Float -> Limbs
magnitude x =
    let
        bits exponent fraction =
            Limbs.add (Limbs.shiftLeft 52 (Limbs.fromInt exponent)) (Limbs.fromInt (floor (fraction * unit)))

        normalise exponent scaled =
            if scaled >= 2 then
                normalise (exponent + 1) (scaled / 2)

            else if scaled >= 1 then
                bits exponent (scaled - 1)

            else if exponent == 1 then
                bits 0 scaled

            else
                normalise (exponent - 1) (scaled * 2)
    in
    if isNaN x then
        bits 2047 0.5

    else if isInfinite x then
        bits 2047 0

    else
        normalise 1023 (absolute x)


fromMagnitude : ( Bool, Limbs ) -> Float
fromMagnitude ( _, limbs ) =
    let
        high =
            Limbs.shiftRight 52 limbs

        exponent =
            Limbs.approximate high

        fraction =
            toFloat (Limbs.approximate (Limbs.sub limbs (Limbs.shiftLeft 52 high))) / unit
    in
    if exponent == 0 then
        scale -1022 fraction

    else if exponent < 2047 then
        scale (exponent - 1023) (1 + fraction)

    else if fraction == 0 then
        1 / 0

    else
        0 / 0


scale : Int -> Float -> Float
scale exponent x =
    if exponent > 0 then
        scale (exponent - 1) (x * 2)

    else if exponent < 0 then
        scale (exponent + 1) (x / 2)

    else
        x
