module Html.Events exposing (onInput, onSubmit)

import VirtualDom


onInput =
    VirtualDom.listen "input"


onSubmit message =
    VirtualDom.listen "submit" (\_ -> message)
