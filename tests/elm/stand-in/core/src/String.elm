module String exposing (String, cons, dropLeft, dropRight, foldl, fromInt, right, uncons)

import Basics exposing (..)
import Char exposing (Char)
import Elm.Kernel.Utils
import Maybe exposing (Maybe(..))


type String
    = String


cons : Char -> String -> String
cons =
    Elm.Kernel.Utils.append


uncons : String -> Maybe ( Char, String )
uncons =
    Elm.Kernel.Utils.uncons Nothing Just


foldl : (Char -> b -> b) -> b -> String -> b
foldl f done text =
    case uncons text of
        Just ( char, rest ) ->
            foldl f (f char done) rest
    
        Nothing ->
            done


fromInt : Int -> String
fromInt =
    Elm.Kernel.Utils.show


right : Int -> String -> String
right count =
    Elm.Kernel.Utils.slice -count (1 / 0)


dropLeft : Int -> String -> String
dropLeft count =
    Elm.Kernel.Utils.slice count (1 / 0)


dropRight : Int -> String -> String
dropRight count =
    Elm.Kernel.Utils.slice 0 -count
