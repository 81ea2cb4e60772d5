module Bantam.Internal.Logic exposing (absurd)

{-| What stands where a proof shows that nothing can.
-}


{-| Reached only if an assumed lemma is false. Elm cannot throw, but `modBy 0` does.
-}
absurd : () -> a
absurd () =
    if modBy 0 1 == 0 then
        absurd ()

    else
        absurd ()
