module Result exposing (..)



type Result error value
    = Ok value
    | Err error
