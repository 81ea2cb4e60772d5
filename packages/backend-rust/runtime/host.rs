//! The functions that a Concordium node gives to a version 1 contract. The state is one entry, at the empty key.

use crate::runtime::{int, Arena, Int};
use crate::wire::{Reader, Writer};

#[cfg_attr(target_arch = "wasm32", link(wasm_import_module = "concordium"))]
extern "C" {
    fn get_parameter_size(index: u32) -> i32;
    fn get_parameter_section(index: u32, start: *mut u8, length: u32, offset: u32) -> i32;
    fn state_lookup_entry(key: *const u8, length: u32) -> u64;
    fn state_create_entry(key: *const u8, length: u32) -> u64;
    fn state_entry_size(entry: u64) -> u32;
    fn state_entry_read(entry: u64, start: *mut u8, length: u32, offset: u32) -> u32;
    fn state_entry_write(entry: u64, start: *const u8, length: u32, offset: u32) -> u32;
    fn get_init_origin(start: *mut u8);
    fn get_receive_invoker(start: *mut u8);
    fn get_receive_sender(start: *mut u8);
    fn get_receive_self_address(start: *mut u8);
    fn get_receive_self_balance() -> u64;
    fn get_slot_time() -> u64;
    fn invoke(tag: u32, start: *const u8, length: u32) -> u64;
}

/// Why a call failed. The node is given the number.
#[derive(Clone, Copy)]
pub enum Failure {
    Rejected = -1,
    Parameter = -2,
    State = -3,
    Action = -4,
}

pub fn status(outcome: Result<(), Failure>) -> i32 {
    outcome.map_or_else(|failure| failure as i32, |()| 0)
}

fn exact(arena: &Arena, value: u64) -> Int<'_> {
    int::add(arena, int::mul(arena, int::of((value >> 1) as i64), int::of(2)), int::of((value & 1) as i64))
}

/// Milliseconds since 1970.
pub fn now(arena: &Arena) -> Int<'_> {
    // SAFETY: the call touches no memory.
    exact(arena, unsafe { get_slot_time() })
}

/// `kind` is the tag of the address, unless `get` writes that too.
fn address(arena: &Arena, get: unsafe extern "C" fn(*mut u8), kind: Option<u8>) -> Int<'_> {
    let mut bytes = [kind.unwrap_or(0); 33];
    // SAFETY: an address takes at most 32 bytes after its tag.
    unsafe { get(bytes[usize::from(kind.is_some())..].as_mut_ptr()) };
    Reader { arena, rest: &bytes }.address().expect("the node gave a malformed address")
}

/// The fields of `ContractCallContext`. The instance has no address yet, and no `init` that reads it is compiled.
pub fn init_context(arena: &Arena, amount: u64) -> [Int<'_>; 5] {
    let (origin, amount) = (address(arena, get_init_origin, Some(0)), exact(arena, amount));
    [origin, origin, origin, amount, amount]
}

/// The fields of `ContractCallContext`.
pub fn receive_context(arena: &Arena, amount: u64) -> [Int<'_>; 5] {
    [
        address(arena, get_receive_invoker, Some(0)),
        address(arena, get_receive_sender, None),
        address(arena, get_receive_self_address, Some(1)),
        // SAFETY: the call touches no memory.
        exact(arena, unsafe { get_receive_self_balance() }),
        exact(arena, amount),
    ]
}

pub fn parameter() -> Vec<u8> {
    // SAFETY: parameter 0 always exists, and the buffer has the length that the node is told.
    unsafe {
        let mut bytes = vec![0; get_parameter_size(0) as usize];
        get_parameter_section(0, bytes.as_mut_ptr(), bytes.len() as u32, 0);
        bytes
    }
}

pub fn load() -> Option<Vec<u8>> {
    // SAFETY: the key is empty, and the buffer has the length that the node is told.
    unsafe {
        let entry = Some(state_lookup_entry([].as_ptr(), 0)).filter(|&entry| entry != u64::MAX)?;
        let mut bytes = vec![0; state_entry_size(entry) as usize];
        state_entry_read(entry, bytes.as_mut_ptr(), bytes.len() as u32, 0);
        Some(bytes)
    }
}

pub fn store(bytes: Vec<u8>) -> Option<()> {
    // SAFETY: as in `load`. Creating the entry empties it.
    let written =
        unsafe { state_entry_write(state_create_entry([].as_ptr(), 0), bytes.as_ptr(), bytes.len() as u32, 0) };
    (written as usize == bytes.len()).then_some(())
}

/// Pays an account, or invokes a contract's `call` with the message, or its `transfer` without one.
pub fn send<'a>(arena: &'a Arena, to: Int<'a>, amount: Int<'a>, message: Option<Vec<u8>>) -> Option<()> {
    let mut payload = Writer::all(arena, to, Writer::address)?;
    let kind = payload.remove(0);
    if kind == 1 {
        let entry = if message.is_some() { "call" } else { "transfer" };
        for part in [&message.unwrap_or_default(), entry.as_bytes()] {
            payload.extend(u16::try_from(part.len()).ok()?.to_le_bytes());
            payload.extend(part);
        }
    } else if message.is_some() {
        return None;
    }
    (int::of(0) <= amount && amount <= exact(arena, u64::MAX)).then_some(())?;
    payload.extend(int::bits(amount).to_le_bytes());
    // SAFETY: the payload has the length that the node is told.
    let response = unsafe { invoke(kind.into(), payload.as_ptr(), payload.len() as u32) };
    (response << 24 == 0).then_some(())
}
