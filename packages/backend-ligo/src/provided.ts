/** Library functions that are not tail recursive, or that look inside an address, in the platform's own terms. */
import type { Dialect } from "./dialects.ts";

/** The names and the printed types of the parameters, and the type of the result and of its items. */
export type Signature = Readonly<{ params: readonly string[]; result: string; itemOf(param: number): string }>;

export type Provided = (signature: Signature, dialect: Dialect) => string;

/** Folds from the last item of parameter number `list`. */
function foldRight(
  { params, result, itemOf }: Signature,
  { fold }: Dialect,
  step: string,
  list: number,
  start: string,
): string {
  const item = itemOf(list);
  const reversed = fold("item :: acc", { acc: `${item} list`, item }, params[list], `([] : ${item} list)`);
  return fold(step, { acc: result, item }, `(${reversed})`, start);
}

const ontoEmpty =
  (step: (f: string) => string): Provided =>
  (signature, dialect) =>
    foldRight(signature, dialect, step(signature.params[0]), 1, `([] : ${signature.result})`);

const overAll =
  (step: (f: string) => string, list: number, start: (result: string) => string): Provided =>
  ({ params, result, itemOf }, { fold }) =>
    fold(step(params[0]), { acc: result, item: itemOf(list) }, params[list], start(result));

export const listFunctions: Readonly<Record<string, Provided>> = {
  "Coq.Init.Datatypes.length": overAll(
    () => "acc + 1",
    0,
    () => "0",
  ),
  "Coq.Init.Datatypes.app": (signature, dialect) =>
    foldRight(signature, dialect, "item :: acc", 0, signature.params[1]),
  "Coq.Lists.List.rev": overAll(
    () => "item :: acc",
    0,
    (result) => `([] : ${result})`,
  ),
  "Coq.Lists.List.map": ontoEmpty((f) => `${f} item :: acc`),
  "Coq.Lists.List.filter": ontoEmpty((f) => `if ${f} item then item :: acc else acc`),
  "Coq.Lists.List.fold_right": (signature, dialect) =>
    foldRight(signature, dialect, `${signature.params[0]} item acc`, 2, signature.params[1]),
  "Coq.Lists.List.existsb": overAll(
    (f) => `acc || ${f} item`,
    1,
    () => "false",
  ),
  "Coq.Lists.List.forallb": overAll(
    (f) => `acc && ${f} item`,
    1,
    () => "true",
  ),
};

export const addressEquality: Provided = ({ params }) => params.join(" = ");
