module VirtualDom exposing (Attribute, Node, listen, node, property, sandbox, text)

import Elm.Kernel.VirtualDom


type Node msg
    = Node


type Attribute msg
    = Attribute


node : String -> List (Attribute msg) -> List (Node msg) -> Node msg
node =
    Elm.Kernel.VirtualDom.node


text : String -> Node msg
text =
    Elm.Kernel.VirtualDom.text


property : String -> String -> Attribute msg
property =
    Elm.Kernel.VirtualDom.property


{-| The function gets the value of the event's target.
-}
listen : String -> (String -> msg) -> Attribute msg
listen =
    Elm.Kernel.VirtualDom.listen


sandbox : model -> (msg -> model -> model) -> (model -> Node msg) -> Program () model msg
sandbox =
    Elm.Kernel.VirtualDom.sandbox
