module Bitwise exposing (..)

import Basics exposing (..)
import Elm.Kernel.Utils


and : Int -> Int -> Int
and =
    Elm.Kernel.Utils.and


or : Int -> Int -> Int
or =
    Elm.Kernel.Utils.or


xor : Int -> Int -> Int
xor =
    Elm.Kernel.Utils.xor
