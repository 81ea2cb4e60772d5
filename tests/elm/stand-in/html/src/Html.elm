module Html exposing (Html, button, form, h1, h2, input, label, li, main_, text, ul)

import VirtualDom


type alias Html msg =
    VirtualDom.Node msg


text =
    VirtualDom.text


button =
    VirtualDom.node "button"


form =
    VirtualDom.node "form"


h1 =
    VirtualDom.node "h1"


h2 =
    VirtualDom.node "h2"


input =
    VirtualDom.node "input"


label =
    VirtualDom.node "label"


li =
    VirtualDom.node "li"


main_ =
    VirtualDom.node "main"


ul =
    VirtualDom.node "ul"
