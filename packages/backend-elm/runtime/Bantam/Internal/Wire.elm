module Bantam.Internal.Wire exposing (Value, Worker, block, cast, field, fromFloat, fromFunction, fromList, fromNumber, fromString, hold, host, immediate, release, serve, tag, tagged, toFloat, toFunction, toList, toNumber, toString, untagged)

{-| Values for JavaScript. A constructor without fields is its number among those. One with fields is an
array of its number among the others, and then the fields. JavaScript has checked every value that is read here.
-}

import Bantam.Internal.Logic exposing (absurd)
import Json.Decode as Decode exposing (Decoder)
import Json.Encode as Encode


type alias Value =
    Encode.Value


type alias Worker =
    Program () () ()


{-| Something of JavaScript's, by name. This is a placeholder: linking puts the host in its place.
-}
host : String -> a
host _ =
    absurd ()


{-| The very same value.
-}
cast : a -> b
cast =
    host "cast"


{-| Puts off writing a value. The key stands for its type, unless it is negative.
-}
hold : Int -> (a -> Value) -> a -> Value
hold =
    host "hold"


{-| Reads a value, or takes it as it is if it was held under the same key.
-}
release : Int -> (Value -> a) -> Value -> a
release =
    host "release"


{-| Hands JavaScript the function from the number of an entry, and its arguments, to the result.
-}
serve : (Int -> Value -> Value) -> Worker
serve answer =
    Platform.worker
        { init = \() -> ( host "serve" answer, Cmd.none )
        , update = \_ model -> ( model, Cmd.none )
        , subscriptions = \_ -> Sub.none
        }


read : Decoder a -> Value -> a
read decoder value =
    case Decode.decodeValue decoder value of
        Ok result ->
            result

        Err _ ->
            absurd ()


immediate : Int -> Value
immediate =
    Encode.int


block : Int -> List Value -> Value
block number fields =
    Encode.list identity (Encode.int number :: fields)


{-| Numbers the constructors as they come: first the `immediates`, and then the blocks.
-}
tag : Int -> Value -> Int
tag immediates value =
    case Decode.decodeValue Decode.int value of
        Ok number ->
            number

        Err _ ->
            immediates + read Decode.int (field -1 value)


field : Int -> Value -> Value
field index =
    read (Decode.index (index + 1) Decode.value)


tagged : String -> Value -> Value
tagged key value =
    Encode.object [ ( key, value ) ]


untagged : String -> Value -> Value
untagged key =
    read (Decode.field key Decode.value)


fromNumber : ( Bool, List Int ) -> Value
fromNumber ( isNegative, limbs ) =
    Encode.object [ ( "isNegative", Encode.bool isNegative ), ( "limbs", Encode.list Encode.int limbs ) ]


toNumber : (Bool -> List Int -> a) -> Value -> a
toNumber build value =
    build (read (Decode.field "isNegative" Decode.bool) value) (read (Decode.field "limbs" (Decode.list Decode.int)) value)


fromFloat : Float -> Value
fromFloat number =
    tagged "float" (Encode.float number)


toFloat : Value -> Float
toFloat =
    read (Decode.field "float" Decode.float)


fromFunction : (Value -> a) -> (b -> Value) -> (a -> b) -> Value
fromFunction toArgument fromResult function =
    cast (\argument -> fromResult (function (toArgument argument)))


toFunction : (a -> Value) -> (Value -> b) -> Value -> a -> b
toFunction fromArgument toResult function argument =
    toResult (cast function (fromArgument argument))


fromString : String -> Value
fromString =
    Encode.string


toString : Value -> String
toString =
    read Decode.string


fromList : (a -> Value) -> List a -> Value
fromList fromItem items =
    tagged "items" (Encode.list fromItem items)


toList : (Value -> a) -> Value -> List a
toList toItem value =
    List.map toItem (read (Decode.field "items" (Decode.list Decode.value)) value)
