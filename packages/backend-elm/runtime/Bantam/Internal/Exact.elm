module Bantam.Internal.Exact exposing (AsciiKind, NKind, NatKind, Number, PositiveKind, Uint63Kind, ZKind, add, and, bitLength, cast, div, equal, fromInt, fromLimbs, gcd, less, lessOrEqual, literal, mod, mul, or, pow, quot, rem, shiftLeft, shiftRight, sqrt, sub, toInt, toLimbs, toString, xor)

{-| Exact integers, for generated code alone: an operation gives a number of whatever kind is wanted.
-}

import Bantam.Internal.Limbs as Limbs exposing (Limbs)
import Bitwise


{-| A number is `Small` just when it is below 2^53 in size, so `==` compares numbers. The flag means negative.
-}
type Number kind
    = Small Int
    | Large Bool Limbs


type NatKind
    = NatKind


type PositiveKind
    = PositiveKind


type NKind
    = NKind


type ZKind
    = ZKind


type AsciiKind
    = AsciiKind


type Uint63Kind
    = Uint63Kind


isSafe : Int -> Bool
isSafe x =
    x < 9007199254740992 && x > -9007199254740992


{-| For a number below 2^53 in size.
-}
literal : Int -> Number a
literal =
    Small


fromInt : Int -> Number a
fromInt x =
    if isSafe x then
        Small x

    else
        fromLimbs (x < 0) (Limbs.fromInt (abs x))


{-| Only approximate from 2^53 on.
-}
toInt : Number a -> Int
toInt x =
    case x of
        Small value ->
            value

        Large isNegative limbs ->
            withSign isNegative (Limbs.approximate limbs)


withSign : Bool -> Int -> Int
withSign isNegative value =
    if isNegative then
        0 - value

    else
        value


fromLimbs : Bool -> Limbs -> Number a
fromLimbs isNegative limbs =
    if List.isEmpty (List.drop 3 limbs) && isSafe (Limbs.approximate limbs) then
        Small (withSign isNegative (Limbs.approximate limbs))

    else
        Large isNegative limbs


toLimbs : Number a -> ( Bool, Limbs )
toLimbs x =
    case x of
        Small value ->
            ( value < 0, Limbs.fromInt (abs value) )

        Large isNegative limbs ->
            ( isNegative, limbs )


toString : Number a -> String
toString x =
    case x of
        Small value ->
            String.fromInt value

        Large True limbs ->
            "-" ++ decimal limbs ""

        Large False limbs ->
            decimal limbs ""


decimal : Limbs -> String -> String
decimal limbs lower =
    case Limbs.divide limbs [ 10000000 ] of
        ( [], highest ) ->
            String.fromInt (Limbs.approximate highest) ++ lower

        ( higher, part ) ->
            decimal higher (String.dropLeft 1 (String.fromInt (10000000 + Limbs.approximate part)) ++ lower)


cast : Number a -> Number b
cast x =
    case x of
        Small value ->
            Small value

        Large isNegative limbs ->
            Large isNegative limbs


negative : Number a -> Bool
negative x =
    less x (Small 0)


equal : Number a -> Number b -> Bool
equal x y =
    order x y == EQ


less : Number a -> Number b -> Bool
less x y =
    order x y == LT


lessOrEqual : Number a -> Number b -> Bool
lessOrEqual x y =
    order x y /= GT


order : Number a -> Number b -> Order
order x y =
    case ( x, y ) of
        ( Small first, Small second ) ->
            compare first second

        ( Large False first, Large False second ) ->
            Limbs.compare first second

        ( Large True first, Large True second ) ->
            Limbs.compare second first

        ( Large True _, _ ) ->
            LT

        ( _, Large False _ ) ->
            LT

        _ ->
            GT


add : Number a -> Number b -> Number c
add x y =
    case ( x, y ) of
        ( Small first, Small second ) ->
            if isSafe (first + second) then
                Small (first + second)

            else
                addSigned (toLimbs x) (toLimbs y)

        _ ->
            addSigned (toLimbs x) (toLimbs y)


addSigned : ( Bool, Limbs ) -> ( Bool, Limbs ) -> Number a
addSigned ( xSign, xs ) ( ySign, ys ) =
    if xSign == ySign then
        fromLimbs xSign (Limbs.add xs ys)

    else if Limbs.compare xs ys == LT then
        fromLimbs ySign (Limbs.sub ys xs)

    else
        fromLimbs xSign (Limbs.sub xs ys)


sub : Number a -> Number b -> Number c
sub x y =
    case y of
        Small value ->
            add x (Small (0 - value))

        Large isNegative limbs ->
            add x (Large (not isNegative) limbs)


mul : Number a -> Number b -> Number c
mul x y =
    case ( x, y ) of
        ( Small first, Small second ) ->
            if isSafe (first * second) then
                Small (first * second)

            else
                mulSigned (toLimbs x) (toLimbs y)

        _ ->
            mulSigned (toLimbs x) (toLimbs y)


mulSigned : ( Bool, Limbs ) -> ( Bool, Limbs ) -> Number a
mulSigned ( xSign, xs ) ( ySign, ys ) =
    fromLimbs (xSign /= ySign) (Limbs.mul xs ys)


{-| Rounds towards zero. As in Coq, dividing by 0 gives 0 and leaves the dividend.
-}
divide : Number a -> Number b -> ( Number c, Number d )
divide x y =
    case ( x, y ) of
        ( _, Small 0 ) ->
            ( Small 0, cast x )

        ( Small first, Small second ) ->
            let
                remainder =
                    remainderBy second first
            in
            ( Small (floor (toFloat (first - remainder) / toFloat second)), Small remainder )

        _ ->
            let
                ( quotient, remainder ) =
                    Limbs.divide (size x) (size y)
            in
            ( fromLimbs (negative x /= negative y) quotient, fromLimbs (negative x) remainder )


size : Number a -> Limbs
size x =
    Tuple.second (toLimbs x)


{-| Rounds down.
-}
divideDown : Number a -> Number b -> ( Number c, Number d )
divideDown x y =
    let
        ( quotient, remainder ) =
            divide x y
    in
    if equal remainder (Small 0) || equal y (Small 0) || negative x == negative y then
        ( quotient, remainder )

    else
        ( sub quotient (Small 1), add remainder y )


quot : Number a -> Number b -> Number c
quot x y =
    Tuple.first (divide x y)


rem : Number a -> Number b -> Number c
rem x y =
    Tuple.second (divide x y)


div : Number a -> Number b -> Number c
div x y =
    Tuple.first (divideDown x y)


mod : Number a -> Number b -> Number c
mod x y =
    Tuple.second (divideDown x y)


and : Number a -> Number b -> Number c
and x y =
    bitwise Bitwise.and x y


or : Number a -> Number b -> Number c
or x y =
    bitwise Bitwise.or x y


xor : Number a -> Number b -> Number c
xor x y =
    bitwise Bitwise.xor x y


{-| In two's complement, extended without end.
-}
bitwise : (Int -> Int -> Int) -> Number a -> Number b -> Number c
bitwise operation x y =
    if abs (toInt x) < 2147483648 && abs (toInt y) < 2147483648 then
        Small (operation (toInt x) (toInt y))

    else
        let
            length =
                1 + max (List.length (size x)) (List.length (size y))

            digits =
                List.map2 operation (twosComplement length x) (twosComplement length y)
        in
        if List.drop (length - 1) digits == [ 0 ] then
            fromLimbs False (Limbs.trim digits)

        else
            complement (fromLimbs False (Limbs.trim (invert digits)))


twosComplement : Int -> Number a -> List Int
twosComplement length x =
    if negative x then
        invert (twosComplement length (complement x))

    else
        List.append (size x) (List.repeat (length - List.length (size x)) 0)


invert : List Int -> List Int
invert =
    List.map (\digit -> Limbs.base - 1 - digit)


complement : Number a -> Number b
complement x =
    sub (Small -1) x


shiftLeft : Number a -> Number b -> Number c
shiftLeft x count =
    shift x (toInt count)


shiftRight : Number a -> Number b -> Number c
shiftRight x count =
    shift x (0 - toInt count)


shift : Number a -> Int -> Number b
shift x count =
    if count >= 0 then
        fromLimbs (negative x) (Limbs.shiftLeft count (size x))

    else if count > -53 && isSafe (toInt x) then
        Small (floor (toFloat (toInt x) / toFloat (2 ^ -count)))

    else if negative x then
        complement (shift (complement x) count)

    else
        fromLimbs False (Limbs.shiftRight (min -count (2 ^ 52)) (size x))


{-| 0 for a negative exponent.
-}
pow : Number a -> Number b -> Number c
pow x exponent =
    if negative exponent then
        Small 0

    else
        timesPower (Small 1) (cast x) exponent


timesPower : Number a -> Number a -> Number b -> Number a
timesPower factor x exponent =
    if equal exponent (Small 0) then
        factor

    else if equal (rem exponent (Small 2)) (Small 1) then
        timesPower (mul factor x) x (sub exponent (Small 1))

    else
        timesPower factor (mul x x) (shift exponent -1)


gcd : Number a -> Number b -> Number c
gcd x y =
    if equal y (Small 0) then
        fromLimbs False (size x)

    else
        gcd (cast y) (rem x y)


{-| Rounds down; 0 for a negative number.
-}
sqrt : Number a -> Number b
sqrt x =
    if lessOrEqual x (Small 0) then
        Small 0

    else
        rootBelow (shift (Small 1) (toInt (bitLength x) // 2 + 1)) x


{-| Newton's method, from above.
-}
rootBelow : Number a -> Number b -> Number a
rootBelow root x =
    let
        better =
            shift (add root (quot x root)) -1
    in
    if less better root then
        rootBelow better x

    else
        root


bitLength : Number a -> Number b
bitLength x =
    Small (Limbs.bitLength (size x))
