module Main exposing (main)

{-| The view. The state and its changes are in signup.g, which Elm knows as `Signup`.
-}

import Browser
import Html exposing (Html)
import Html.Attributes exposing (id, type_, value)
import Html.Events exposing (onInput, onSubmit)
import Signup exposing (Model, Msg(..), Problem(..))


main : Program () Model Msg
main =
    Browser.sandbox { init = Signup.init, update = Signup.update, view = view }


view : Model -> Html Msg
view { members, form, problems } =
    Html.main_ []
        [ Html.h1 [] [ Html.text "Sign up" ]
        , Html.form [ onSubmit Submit ]
            [ field "Name" "text" form.draftName SetName
            , field "Password" "password" form.draftPassword SetPassword
            , field "Once more" "password" form.repeated SetRepeated
            , Html.button [] [ Html.text "Join" ]
            ]
        , bullets "problems" (List.map explain problems)
        , Html.h2 [] [ Html.text "Members" ]
        , bullets "members" (List.map .name (Signup.users members))
        ]


field : String -> String -> String -> (String -> Msg) -> Html Msg
field label kind text toMsg =
    Html.label [] [ Html.text label, Html.input [ type_ kind, value text, onInput toMsg ] [] ]


bullets : String -> List String -> Html Msg
bullets name items =
    Html.ul [ id name ] (List.map (\item -> Html.li [] [ Html.text item ]) items)


explain : Problem -> String
explain problem =
    case problem of
        NameEmpty ->
            "Choose a name."

        NameTaken ->
            "That name is taken."

        PasswordShort ->
            "The password is too short."

        PasswordsDiffer ->
            "The passwords differ."
