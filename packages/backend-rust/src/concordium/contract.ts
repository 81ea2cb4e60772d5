/** A crate whose WebAssembly is a Concordium contract, and the schemas of its types. */
import type { Artifact, Job } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { crateName, libraryRoot, manifest, runtimeFiles } from "../crate.ts";
import { type PrintedProgram, printProgram } from "../print/program.ts";
import { runtime } from "../runtime.js";
import { RustSession } from "../session.ts";
import { Codecs } from "./codecs.ts";
import { type Format, formatOf } from "./formats.ts";
import { schemaOf } from "./schema.ts";

type Formats = Readonly<Record<"setup" | "message" | "state", Format>>;

const profile = `crate-type = ["cdylib", "rlib"]

[profile.release]
opt-level = "s"
lto = true
panic = "abort"
strip = true
`;

function entryPoints(
  name: string,
  contract: Typed.Contract,
  { types, nameOf }: PrintedProgram,
  formats: Formats,
): string {
  const codecs = new Codecs(types);
  const [setup, message, state] = [formats.setup, formats.message, formats.state].map((format) =>
    codecs.nameOf(format),
  );
  const build = (type: string, index: number, ...fields: string[]): string =>
    codecs
      .build(contract.library(type), index, fields, "arena")
      .map((line) => line.trim())
      .join(" ");
  const addresses = ["origin", "from", "own"].map((account) => build("Address", 0, account));
  const context = (source: string): string => `let arena = &Arena::default();
    let [origin, from, own, balance, amount] = host::${source}(arena, amount);
    let chain = ${build("Chain", 0, "host::now(arena)")};
    let context = ${build("ContractCallContext", 0, ...addresses, "balance", "amount")};`;
  return `//! The entry points, and the byte formats of the contract's types.

use crate::host::{self, Failure};
use crate::program::*;
use crate::runtime::*;
use crate::wire::{Reader, Writer};

#[export_name = "init_${name}"]
pub extern "C" fn init(amount: u64) -> i32 {
    host::status(try_init(amount))
}

#[export_name = "${name}.call"]
pub extern "C" fn call(amount: u64) -> i32 {
    host::status(try_receive(amount, Some(host::parameter())))
}

#[export_name = "${name}.transfer"]
pub extern "C" fn transfer(amount: u64) -> i32 {
    host::status(try_receive(amount, None))
}

fn try_init(amount: u64) -> Result<(), Failure> {
    ${context("init_context")}
    let setup = Reader::all(arena, &host::parameter(), read_${setup}).ok_or(Failure::Parameter)?;
    let program = Program::new(arena);
    let state = program.${nameOf(contract.init)}(chain, context, setup).ok_or(Failure::Rejected)?;
    Writer::all(arena, state, write_${state}).and_then(host::store).ok_or(Failure::State)
}

fn try_receive(amount: u64, parameter: Option<Vec<u8>>) -> Result<(), Failure> {
    ${context("receive_context")}
    let message = parameter.map(|bytes| Reader::all(arena, &bytes, read_${message}).ok_or(Failure::Parameter)).transpose()?;
    let state = host::load().and_then(|bytes| Reader::all(arena, &bytes, read_${state})).ok_or(Failure::State)?;
    let program = Program::new(arena);
    let (next, actions) = program.${nameOf(contract.receive)}(chain, context, state, message).ok_or(Failure::Rejected)?;
    // The state is stored first, since an action may call this contract again.
    Writer::all(arena, next, write_${state}).and_then(host::store).ok_or(Failure::State)?;
    for action in actions.iter() {
        let (to, amount, bytes) = match action {
            ${build("ActionBody", 0, "to", "amount")} => (to, amount, None),
            ${build("ActionBody", 1, "to", "amount", "sent")} => {
                (to, amount, Some(Writer::all(arena, sent, write_${message}).ok_or(Failure::Action)?))
            }
        };
        host::send(arena, to.account, amount, bytes).ok_or(Failure::Action)?;
    }
    Ok(())
}

${Typed.stack(codecs.declarations, 1).join("\n")}
`;
}

export function writeContract(job: Job): Artifact[] {
  const contract = Typed.findContract(job);
  const session = new RustSession(job, contract.term, [contract.init, contract.receive]);
  const refuse = (reason: string): never => Typed.refuseContract(session, { path: [contract.receive], reason });
  if (session.machineType) refuse(`an address does not fit \`${session.machineType}\``);
  const reached = Typed.reachContract(contract, session, session.procedures);
  const types = Typed.typesOfContract(contract, session.procedures);
  const format = (type: Typed.Type): Format => {
    try {
      return formatOf(type, session, contract.library("Address"));
    } catch (error) {
      if (error instanceof Typed.Inexpressible) refuse(error.message);
      throw error;
    }
  };
  const formats = { setup: format(types.setup), message: format(types.message), state: format(types.state) };
  const offers = new Map([
    [contract.init, { name: "init" }],
    [contract.receive, { name: "receive" }],
  ]);
  const program = printProgram(session, reached, offers);
  const modules =
    "#[allow(unsafe_code)]\npub mod entry;\n#[allow(unsafe_code)]\nmod host;\nmod program;\npub mod runtime;\npub mod wire;\n";
  return [
    manifest(job.stem, profile),
    { path: "src/lib.rs", contents: libraryRoot.replace("mod program;\npub mod runtime;\n", modules) },
    { path: "src/program.rs", contents: program.text },
    { path: "src/entry.rs", contents: entryPoints(crateName(job.stem), contract, program, formats) },
    { path: "src/host.rs", contents: runtime.host },
    { path: "src/wire.rs", contents: runtime.wire },
    ...runtimeFiles(),
    ...Object.entries(formats).map(([part, each]) => ({
      path: `schemas/${part}.bin`,
      contents: Uint8Array.from(schemaOf(each)),
    })),
  ];
}
