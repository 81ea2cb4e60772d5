module Maybe exposing (..)

import Basics exposing (..)


type Maybe a
    = Just a
    | Nothing


map : (a -> b) -> Maybe a -> Maybe b
map f maybe =
    case maybe of
        Just x ->
            Just (f x)
    
        Nothing ->
            Nothing


withDefault : a -> Maybe a -> a
withDefault fallback maybe =
    case maybe of
        Just x ->
            x
    
        Nothing ->
            fallback
