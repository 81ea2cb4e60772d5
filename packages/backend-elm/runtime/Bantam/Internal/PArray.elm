module Bantam.Internal.PArray exposing (PArray, default, get, length, make, map, ofList, set)

{-| Coq's persistent arrays, which give a default when an index is out of bounds.
-}

import Array exposing (Array)


type PArray a
    = PArray a (Array a)


make : Int -> a -> PArray a
make size item =
    PArray item (Array.repeat (min size 4194303) item)


ofList : a -> List a -> PArray a
ofList fallback items =
    PArray fallback (Array.fromList items)


get : PArray a -> Int -> a
get (PArray fallback items) index =
    Maybe.withDefault fallback (Array.get index items)


set : PArray a -> Int -> a -> PArray a
set (PArray fallback items) index item =
    PArray fallback (Array.set index item items)


map : (a -> b) -> PArray a -> PArray b
map change (PArray fallback items) =
    PArray (change fallback) (Array.map change items)


length : PArray a -> Int
length (PArray _ items) =
    Array.length items


default : PArray a -> a
default (PArray fallback _) =
    fallback
