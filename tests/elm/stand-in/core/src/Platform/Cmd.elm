module Platform.Cmd exposing (Cmd, none)

import Elm.Kernel.Platform


type Cmd msg
    = Cmd


none : Cmd msg
none =
    Elm.Kernel.Platform.nothing
