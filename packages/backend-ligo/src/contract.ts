/** From a checked file to the text of a contract. */
import type { Job } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import type { Dialect } from "./dialects.ts";
import { Instances } from "./instances.ts";
import { neededBy, preludeOf } from "./prelude.ts";
import { addressEquality, listFunctions } from "./provided.ts";
import { vet } from "./restrictions.ts";
import { LigoTypes } from "./types.ts";
import { toOperation, wrapperParts } from "./wrappers.ts";

export function writeContract(job: Job, dialect: Dialect): string {
  const contract = Typed.findContract(job);
  const provided = new Map([...Object.entries(listFunctions), [contract.library("address_eqb"), addressEquality]]);
  const remapping = new Map([...provided.keys()].map((name) => [name, { name }]));
  const session = new Typed.TypedSession(
    job,
    { language: dialect.name, remapping, adapt: (_, body) => body },
    contract.term,
  );
  const { dataTypes } = session.typer;
  const limits = {
    dialect,
    contract,
    dataType: (name: string) => dataTypes.get(name),
    procedure: (name: string) => procedures.get(name),
  };
  const procedures: Typed.Procedures = new Typed.Procedures(session.typer, {
    takesAll: (name) => provided.has(name) || name === contract.init || name === contract.receive,
    vet: (procedure) => vet(procedure, limits),
  });
  const reached = Typed.reachContract(contract, session, procedures);
  const of = Typed.typesOfContract(contract, procedures);

  const address = contract.library("Address");
  const types = new LigoTypes(limits.dataType, address);
  const instances = new Instances(dialect, types, procedures, reached, provided);
  const [init, receive] = [contract.init, contract.receive].map((name) =>
    instances.instance(procedures.get(name), Typed.signatureOf(procedures.get(name))),
  );
  const parts = wrapperParts({ dialect, types, address, dataType: limits.dataType }, of, { init, receive });
  const available = [...preludeOf(dialect), ...instances.declarations, toOperation(dialect, types, of).join("\n")];
  const needs = (code: Typed.Block): Typed.Block[] =>
    neededBy(code.join("\n"), available).map((each) => each.split("\n"));
  const wrappers = dialect.wrappers({ ...parts, declarations: needs(parts.initialise) });
  const storage = [`type storage = ${types.print(of.state)}`];
  const header = ["(* Written by Bantam. Edit the Gallina source instead. *)"];
  return `${Typed.stack([header, ...types.declarations, storage, ...needs(wrappers.flat()), ...wrappers], 1).join("\n")}\n`;
}
