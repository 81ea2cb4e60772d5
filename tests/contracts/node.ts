/** A stand-in for a Concordium node. As there, each call gets a fresh instance. Bytes are in hexadecimal. */
export function callContract(module, { entry, sender, slot = 0, amount = 0, balance = 0, parameter = "", state = "" }) {
  const [given, invoked] = [Buffer.from(parameter, "hex"), []];
  let stored = Buffer.from(state, "hex");
  const take = (start, length) => Buffer.from(Buffer.from(exports.memory.buffer, start, length));
  function give(bytes, start) {
    new Uint8Array(exports.memory.buffer).set(bytes, start);
    return bytes.length;
  }
  const concordium = {
    get_parameter_size: () => given.length,
    get_parameter_section: (_, start, length, offset) => give(given.subarray(offset, offset + length), start),
    state_lookup_entry: () => 0n,
    state_create_entry() {
      stored = Buffer.alloc(0);
      return 0n;
    },
    state_entry_size: () => stored.length,
    state_entry_read: (_, start, length, offset) => give(stored.subarray(offset, offset + length), start),
    state_entry_write(_, start, length, offset) {
      stored = Buffer.concat([stored.subarray(0, offset), take(start, length), stored.subarray(offset + length)]);
      return length;
    },
    get_init_origin: (start) => give(sender, start),
    get_receive_invoker: (start) => give(sender, start),
    get_receive_sender: (start) => give([0, ...sender], start),
    get_receive_self_address: (start) => give(new Uint8Array(BigUint64Array.of(1000n, 0n).buffer), start),
    get_receive_self_balance: () => BigInt(balance),
    get_slot_time: () => BigInt(slot),
    invoke(tag, start, length) {
      invoked.push(`${tag}:${take(start, length).toString("hex")}`);
      return 0n;
    },
  };
  const { exports } = new WebAssembly.Instance(module, { concordium });
  const status = exports[entry](BigInt(amount));
  return { status, state: stored.toString("hex"), invoked };
}
