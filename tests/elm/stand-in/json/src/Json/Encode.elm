module Json.Encode exposing (Value, bool, float, int, list, object, string)

import Elm.Kernel.Json


type Value
    = Value


int : Int -> Value
int =
    Elm.Kernel.Json.same


float : Float -> Value
float =
    Elm.Kernel.Json.same


bool : Bool -> Value
bool =
    Elm.Kernel.Json.same


string : String -> Value
string =
    Elm.Kernel.Json.same


list : (a -> Value) -> List a -> Value
list encode items =
    Elm.Kernel.Json.array (List.map encode items)


object : List ( String, Value ) -> Value
object =
    Elm.Kernel.Json.object
