module Tuple exposing (..)



first : ( a, b ) -> a
first ( x, _ ) =
    x


second : ( a, b ) -> b
second ( _, y ) =
    y
