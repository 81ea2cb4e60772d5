module Basics exposing (Bool(..), Float, Int, Never, Order(..), (||), (&&), (==), (/=), (<), (>), (<=), (>=), (++), (+), (-), (*), (/), (//), (^), (<<), abs, compare, floor, identity, isInfinite, isNaN, max, min, modBy, negate, not, remainderBy, sqrt, toFloat)

import Elm.Kernel.Utils


infix right 2 (||) = or
infix right 3 (&&) = and
infix non   4 (==) = eq
infix non   4 (/=) = neq
infix non   4 (<) = lt
infix non   4 (>) = gt
infix non   4 (<=) = le
infix non   4 (>=) = ge
infix right 5 (++) = append
infix left  6 (+) = add
infix left  6 (-) = sub
infix left  7 (*) = mul
infix left  7 (/) = fdiv
infix left  7 (//) = idiv
infix right 8 (^) = pow
infix left  9 (<<) = composeL


type Int
    = Int


type Float
    = Float


type Bool
    = True
    | False


type Order
    = LT
    | EQ
    | GT


type Never
    = Never Never


or : Bool -> Bool -> Bool
or x y =
    if x then True else y


and : Bool -> Bool -> Bool
and x y =
    if x then y else False


not : Bool -> Bool
not x =
    if x then False else True


eq : a -> a -> Bool
eq =
    Elm.Kernel.Utils.equal


neq : a -> a -> Bool
neq x y =
    not (eq x y)


lt : comparable -> comparable -> Bool
lt =
    Elm.Kernel.Utils.less


gt : comparable -> comparable -> Bool
gt x y =
    lt y x


le : comparable -> comparable -> Bool
le x y =
    or (lt x y) (eq x y)


ge : comparable -> comparable -> Bool
ge x y =
    le y x


compare : comparable -> comparable -> Order
compare x y =
    if lt x y then LT else if eq x y then EQ else GT


min : comparable -> comparable -> comparable
min x y =
    if lt x y then x else y


max : comparable -> comparable -> comparable
max x y =
    if gt x y then x else y


append : appendable -> appendable -> appendable
append =
    Elm.Kernel.Utils.append


add : number -> number -> number
add =
    Elm.Kernel.Utils.add


sub : number -> number -> number
sub x y =
    add x (negate y)


mul : number -> number -> number
mul =
    Elm.Kernel.Utils.mul


fdiv : Float -> Float -> Float
fdiv =
    Elm.Kernel.Utils.divide


idiv : Int -> Int -> Int
idiv =
    Elm.Kernel.Utils.divide32


pow : number -> number -> number
pow =
    Elm.Kernel.Utils.pow


negate : number -> number
negate x =
    mul x (Elm.Kernel.Utils.minusOne)


abs : number -> number
abs x =
    if lt x 0 then negate x else x


modBy : Int -> Int -> Int
modBy =
    Elm.Kernel.Utils.modBy


remainderBy : Int -> Int -> Int
remainderBy =
    Elm.Kernel.Utils.remainderBy


toFloat : Int -> Float
toFloat =
    Elm.Kernel.Utils.same


floor : Float -> Int
floor =
    Elm.Kernel.Utils.floor


sqrt : Float -> Float
sqrt =
    Elm.Kernel.Utils.sqrt


isNaN : Float -> Bool
isNaN x =
    neq x x


isInfinite : Float -> Bool
isInfinite x =
    eq (abs x) (fdiv 1 0)


identity : a -> a
identity x =
    x


composeL : (b -> c) -> (a -> b) -> a -> c
composeL g f x =
    g (f x)
