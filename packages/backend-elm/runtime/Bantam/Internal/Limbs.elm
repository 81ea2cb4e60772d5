module Bantam.Internal.Limbs exposing (Limbs, add, approximate, base, bitLength, compare, divide, fromInt, mul, shiftLeft, shiftRight, sub, trim)

{-| Natural numbers of any size, as digits of 24 bits: the lowest first, and the highest never 0.
-}


type alias Limbs =
    List Int


base : Int
base =
    16777216


{-| Unlike `//`, this is right beyond 32 bits.
-}
over : Int -> Int -> Int
over x y =
    floor (toFloat x / toFloat y)


fromInt : Int -> Limbs
fromInt x =
    if x > 0 then
        remainderBy base x :: fromInt (over x base)

    else
        []


approximate : Limbs -> Int
approximate limbs =
    List.foldl (\limb high -> high * base + limb) 0 (List.reverse limbs)


trim : List Int -> Limbs
trim digits =
    fromHighest (List.reverse digits)


fromHighest : List Int -> Limbs
fromHighest digits =
    case digits of
        0 :: lower ->
            fromHighest lower

        _ ->
            List.reverse digits


compare : Limbs -> Limbs -> Order
compare =
    compareAbove EQ


compareAbove : Order -> Limbs -> Limbs -> Order
compareAbove below xs ys =
    case ( xs, ys ) of
        ( [], [] ) ->
            below

        ( [], _ ) ->
            LT

        ( _, [] ) ->
            GT

        ( x :: xRest, y :: yRest ) ->
            if x == y then
                compareAbove below xRest yRest

            else
                compareAbove (Basics.compare x y) xRest yRest


{-| `xs + factor * ys`, which must not be negative. `done` holds the digits so far, the highest first.
-}
combine : Int -> Limbs -> Limbs -> Int -> List Int -> Limbs
combine factor xs ys carry done =
    if carry == 0 && List.isEmpty xs && List.isEmpty ys then
        fromHighest done

    else
        let
            total =
                lowest xs + factor * lowest ys + carry
        in
        combine factor (List.drop 1 xs) (List.drop 1 ys) (over total base) (modBy base total :: done)


lowest : Limbs -> Int
lowest limbs =
    case limbs of
        [] ->
            0

        limb :: _ ->
            limb


addMultiple : Int -> Limbs -> Limbs -> Limbs
addMultiple factor xs ys =
    combine factor xs ys 0 []


add : Limbs -> Limbs -> Limbs
add =
    addMultiple 1


{-| The first must be the greater.
-}
sub : Limbs -> Limbs -> Limbs
sub =
    addMultiple -1


mul : Limbs -> Limbs -> Limbs
mul xs ys =
    List.foldl (\limb high -> addMultiple limb (0 :: high) ys) [] (List.reverse xs)


{-| The quotient and the remainder, by long division. The divisor must not be 0.
-}
divide : Limbs -> Limbs -> ( Limbs, Limbs )
divide dividend divisor =
    let
        leading limbs =
            approximate (List.drop (List.length divisor - 3) limbs)

        step limb ( digits, remainder ) =
            let
                part =
                    trim (limb :: remainder)

                -- Three leading digits give the next digit to within one, so this is never too much.
                guess =
                    max 0 (over (leading part) (leading divisor) - 1)
            in
            settle guess digits (addMultiple -guess part divisor)

        settle digit digits remainder =
            if compare remainder divisor == LT then
                ( digit :: digits, remainder )

            else
                settle (digit + 1) digits (sub remainder divisor)

        ( quotient, rest ) =
            List.foldl step ( [], [] ) (List.reverse dividend)
    in
    ( trim quotient, rest )


shiftLeft : Int -> Limbs -> Limbs
shiftLeft count limbs =
    if List.isEmpty limbs then
        []

    else
        List.append (List.repeat (over count 24) 0) (addMultiple (2 ^ modBy 24 count) [] limbs)


shiftRight : Int -> Limbs -> Limbs
shiftRight count limbs =
    List.drop 1 (addMultiple (2 ^ (24 - modBy 24 count)) [] (List.drop (over count 24) limbs))


bitLength : Limbs -> Int
bitLength limbs =
    24 * max 0 (List.length limbs - 1) + width (lowest (List.reverse limbs))


width : Int -> Int
width limb =
    if limb == 0 then
        0

    else
        1 + width (limb // 2)
