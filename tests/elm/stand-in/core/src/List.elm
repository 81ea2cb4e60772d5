module List exposing ((::), all, any, append, concat, concatMap, drop, filter, foldl, foldr, isEmpty, length, map, map2, repeat, reverse)

import Basics exposing (..)
import Elm.Kernel.List


infix right 5 (::) = cons


cons : a -> List a -> List a
cons =
    Elm.Kernel.List.cons


foldl : (a -> b -> b) -> b -> List a -> b
foldl f done items =
    case items of
        [] ->
            done
    
        item :: rest ->
            foldl f (f item done) rest


reverse : List a -> List a
reverse =
    foldl cons []


foldr : (a -> b -> b) -> b -> List a -> b
foldr f done items =
    foldl f done (reverse items)


map : (a -> b) -> List a -> List b
map f =
    foldr (cons << f) []


map2 : (a -> b -> c) -> List a -> List b -> List c
map2 =
    Elm.Kernel.List.map2


filter : (a -> Bool) -> List a -> List a
filter test =
    foldr (\x rest -> if test x then cons x rest else rest) []


append : List a -> List a -> List a
append first second =
    foldr cons second first


concat : List (List a) -> List a
concat =
    foldr append []


concatMap : (a -> List b) -> List a -> List b
concatMap f items =
    concat (map f items)


any : (a -> Bool) -> List a -> Bool
any test =
    foldl (\x found -> found || test x) False


all : (a -> Bool) -> List a -> Bool
all test =
    foldl (\x holds -> holds && test x) True


length : List a -> Int
length =
    foldl (\_ count -> count + 1) 0


isEmpty : List a -> Bool
isEmpty items =
    case items of
        [] ->
            True
    
        _ ->
            False


repeat : Int -> a -> List a
repeat =
    Elm.Kernel.List.repeat


drop : Int -> List a -> List a
drop =
    Elm.Kernel.List.drop
