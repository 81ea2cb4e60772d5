module Platform.Sub exposing (Sub)



type Sub msg
    = Sub
