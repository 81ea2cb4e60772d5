module Browser exposing (sandbox)

import Html exposing (Html)
import VirtualDom


sandbox : { init : model, update : msg -> model -> model, view : model -> Html msg } -> Program () model msg
sandbox { init, update, view } =
    VirtualDom.sandbox init update view
