module Array exposing (Array, fromList, get, length, map, repeat, set)

import Basics exposing (..)
import Elm.Kernel.List
import List
import Maybe exposing (Maybe(..))


type Array a
    = Array


fromList : List a -> Array a
fromList =
    Elm.Kernel.List.toArray


repeat : Int -> a -> Array a
repeat count item =
    fromList (List.repeat count item)


map : (a -> b) -> Array a -> Array b
map change items =
    fromList (List.map change (Elm.Kernel.List.fromArray items))


length : Array a -> Int
length =
    Elm.Kernel.List.size


get : Int -> Array a -> Maybe a
get index items =
    if index < length items then Just (Elm.Kernel.List.get index items) else Nothing


set : Int -> a -> Array a -> Array a
set index item items =
    if index < length items then Elm.Kernel.List.set index item items else items
