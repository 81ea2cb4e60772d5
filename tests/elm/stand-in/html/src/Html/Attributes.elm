module Html.Attributes exposing (id, type_, value)

import VirtualDom


id =
    VirtualDom.property "id"


type_ =
    VirtualDom.property "type"


value =
    VirtualDom.property "value"
