module Json.Decode exposing (Decoder, bool, decodeValue, field, float, index, int, list, string, succeed, value)

import Elm.Kernel.Json
import Json.Encode exposing (Value)


type Decoder a
    = Decoder


int : Decoder Int
int =
    Elm.Kernel.Json.primitive "number"


float : Decoder Float
float =
    Elm.Kernel.Json.primitive "number"


bool : Decoder Bool
bool =
    Elm.Kernel.Json.primitive "boolean"


string : Decoder String
string =
    Elm.Kernel.Json.primitive "string"


value : Decoder Value
value =
    Elm.Kernel.Json.same


succeed : a -> Decoder a
succeed result =
    Elm.Kernel.Json.constant result


list : Decoder a -> Decoder (List a)
list =
    Elm.Kernel.Json.list


field : String -> Decoder a -> Decoder a
field =
    Elm.Kernel.Json.member


index : Int -> Decoder a -> Decoder a
index =
    Elm.Kernel.Json.member


decodeValue : Decoder a -> Value -> Result () a
decodeValue =
    Elm.Kernel.Json.run (Err ()) Ok
