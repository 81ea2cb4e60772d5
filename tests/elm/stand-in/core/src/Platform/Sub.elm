module Platform.Sub exposing (Sub, none)

import Elm.Kernel.Platform


type Sub msg
    = Sub


none : Sub msg
none =
    Elm.Kernel.Platform.nothing
