import { Elm } from "./signup.g?elm&main=./Main.elm";

Elm.Main.init({ node: document.getElementById("app") });
