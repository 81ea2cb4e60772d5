module Debug exposing (..)



type Unused
    = Unused
