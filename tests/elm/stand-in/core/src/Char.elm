module Char exposing (Char, fromCode, toCode)

import Basics exposing (..)
import Elm.Kernel.Utils


type Char
    = Char


toCode : Char -> Int
toCode =
    Elm.Kernel.Utils.toCode


fromCode : Int -> Char
fromCode =
    Elm.Kernel.Utils.fromCode
