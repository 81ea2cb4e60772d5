/** The least host that can run a module, on the values of the reference evaluators. It uses `abi.ts` and no glue. */
import { Address, BlockKind, kindMask, largestImmediate, Status, smallestImmediate } from "@bantam/clight";
import { checkClosed } from "@bantam/core";
import { compileToWasm } from "../../dist/compile.js";

export function start(program, options = {}, foreign = []) {
  checkClosed(program);
  const bytes = compileToWasm(program, { validate: true, ...options });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  exports.initialise();

  const view = () => new DataView(exports.memory.buffer);
  const u32 = (address) => view().getUint32(address, true);
  const load = (address) => view().getBigInt64(address, true);
  const store = (address, word) => view().setBigInt64(address, word, true);

  function block(kind, tag, contents) {
    const size = 8 * (contents.length + 1);
    if (u32(Address.heapEnd) - u32(Address.heapPointer) < size) exports.reserve(size);
    const address = u32(Address.heapPointer);
    view().setUint32(Address.heapPointer, address + size, true);
    for (const [at, word] of [(BigInt(tag) << 32n) | BigInt(size | kind), ...contents].entries())
      store(address + 8 * at, word);
    return BigInt(address);
  }

  function write(value) {
    if (typeof value !== "bigint") return block(BlockKind.data, value.tag, value.fields.map(write));
    if (value >= smallestImmediate && value <= largestImmediate) return 2n * value + 1n;
    const limbs = [];
    for (let rest = value < 0n ? -value : value; rest > 0n; rest >>= 64n) limbs.push(rest);
    return block(BlockKind.bigInteger, value < 0n ? 1 : 0, limbs);
  }

  function read(word) {
    if (word & 1n) return word >> 1n;
    const address = Number(word);
    if (address === u32(Address.erased)) return { kind: "erased" };
    const [kind, tag] = [u32(address) & kindMask, u32(address + 4)];
    const contents = Array.from({ length: (u32(address) >>> 3) - 1 }, (_, at) => load(address + 8 * at + 8));
    if (kind === BlockKind.data) return { kind: "block", tag, fields: contents.map(read) };
    if (kind !== BlockKind.bigInteger) return { kind: "opaque" };
    const magnitude = contents.reduceRight((high, limb) => (high << 64n) | BigInt.asUintN(64, limb), 0n);
    return tag === 1 ? -magnitude : magnitude;
  }

  const exchange = (at) => Address.exchange + 8 * at;
  function pass(values) {
    for (const [at, word] of values.map(write).entries()) store(exchange(at), word);
  }

  function call(entry, ...args) {
    pass(args);
    let status = exports.call(entry, args.length);
    while (status === Status.foreign) {
      const [f, continuation] = [foreign[u32(Address.foreignIndex)], u32(Address.continuation)];
      pass([f(...Array.from({ length: f.length }, (_, at) => read(load(exchange(at)))))]);
      status = exports.resume(continuation);
    }
    return read(load(exchange(0)));
  }

  /** The `Failure` with which `run` traps. */
  function failureOf(run) {
    try {
      run();
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    }
    const failure = u32(Address.failure);
    view().setUint32(Address.failure, 0, true);
    return failure;
  }

  return { bytes, exports, call, failureOf, pass, read, load, memoryBytes: () => exports.memory.buffer.byteLength };
}
