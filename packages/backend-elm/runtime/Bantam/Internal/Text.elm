module Bantam.Internal.Text exposing (append, cons, uncons)

{-| Coq's strings are bytes, and Elm's are text. A `String` stands for its UTF-8, in which a byte that belongs to no
character is the code point 0xDC00 above it. Every string of bytes has just one such form.
-}


stray : Int -> Char
stray byte =
    Char.fromCode (0xDC00 + byte)


isStray : Int -> Bool
isStray code =
    code >= 0xDC80 && code <= 0xDCFF


{-| The first byte, made a number by `toNumber`, and the rest.
-}
uncons : (Int -> byte) -> String -> Maybe ( byte, String )
uncons toNumber text =
    case String.uncons text of
        Nothing ->
            Nothing

        Just ( char, rest ) ->
            Just (split toNumber (Char.toCode char) rest)


split : (Int -> byte) -> Int -> String -> ( byte, String )
split toNumber code rest =
    let
        spill lead count bits text =
            if count == 0 then
                ( toNumber (lead + bits), text )

            else
                spill lead (count - 1) (bits // 64) (String.cons (stray (0x80 + modBy 64 bits)) text)
    in
    if code < 0x80 then
        ( toNumber code, rest )

    else if isStray code then
        ( toNumber (code - 0xDC00), rest )

    else if code < 0x0800 then
        spill 0xC0 1 code rest

    else if code < 0x00010000 then
        spill 0xE0 2 code rest

    else
        spill 0xF0 3 code rest


cons : Int -> String -> String
cons byte rest =
    let
        -- Makes one character of the byte and the stray ones after it, if together they are well-formed.
        join least count code text =
            if count == 0 then
                if code >= least && code <= 0x0010FFFF && (code < 0xD800 || code > 0xDFFF) then
                    String.cons (Char.fromCode code) text

                else
                    String.cons (stray byte) rest

            else
                case String.uncons text of
                    Just ( char, after ) ->
                        if Char.toCode char >= 0xDC80 && Char.toCode char < 0xDCC0 then
                            join least (count - 1) (code * 64 + Char.toCode char - 0xDC80) after

                        else
                            String.cons (stray byte) rest

                    Nothing ->
                        String.cons (stray byte) rest
    in
    if byte < 0x80 then
        String.cons (Char.fromCode byte) rest

    else if byte < 0xC0 then
        String.cons (stray byte) rest

    else if byte < 0xE0 then
        join 0x80 1 (byte - 0xC0) rest

    else if byte < 0xF0 then
        join 0x0800 2 (byte - 0xE0) rest

    else
        join 0x00010000 3 (byte - 0xF0) rest


{-| Stray bytes at the end of the first may make a character with those at the start of the second.
-}
append : String -> String -> String
append first second =
    let
        last =
            String.foldl (\char _ -> Char.toCode char) 0 (String.right 2 first)
    in
    if isStray last then
        append (String.dropRight 1 first) (cons (last - 0xDC00) second)

    else
        first ++ second
