//! A stand-in for a Concordium node. Each line of input is a call:
//! `ENTRY TIME SENDER AMOUNT BALANCE PARAMETER STATE`. Each line of output is `STATUS STATE INVOCATION…`.

use std::sync::{Mutex, MutexGuard};

struct Call {
    time: u64,
    sender: Vec<u8>,
    balance: u64,
    parameter: Vec<u8>,
    state: Vec<u8>,
    invoked: Vec<String>,
}

static CALL: Mutex<Call> =
    Mutex::new(Call { time: 0, sender: vec![], balance: 0, parameter: vec![], state: vec![], invoked: vec![] });

fn call() -> MutexGuard<'static, Call> {
    CALL.lock().unwrap()
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn unhex(text: &str) -> Vec<u8> {
    (0..text.len()).step_by(2).map(|at| u8::from_str_radix(&text[at..at + 2], 16).unwrap()).collect()
}

unsafe fn give(bytes: &[u8], start: *mut u8) -> u32 {
    start.copy_from(bytes.as_ptr(), bytes.len());
    bytes.len() as u32
}

macro_rules! host {
    ($($name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)? $body:block)*) => {
        $(#[no_mangle] unsafe extern "C" fn $name($($parameter: $type),*) $(-> $result)? $body)*
    };
}

host! {
    get_parameter_size(_index: u32) -> i32 { call().parameter.len() as i32 }
    get_parameter_section(_index: u32, start: *mut u8, length: u32, offset: u32) -> i32 {
        give(&call().parameter[offset as usize..][..length as usize], start) as i32
    }
    state_lookup_entry(_key: *const u8, _length: u32) -> u64 { 0 }
    state_create_entry(_key: *const u8, _length: u32) -> u64 { call().state.clear(); 0 }
    state_entry_size(_entry: u64) -> u32 { call().state.len() as u32 }
    state_entry_read(_entry: u64, start: *mut u8, length: u32, offset: u32) -> u32 {
        give(&call().state[offset as usize..][..length as usize], start)
    }
    state_entry_write(_entry: u64, start: *const u8, length: u32, offset: u32) -> u32 {
        call().state.splice(offset as usize.., std::slice::from_raw_parts(start, length as usize).to_vec());
        length
    }
    get_init_origin(start: *mut u8) { give(&call().sender, start); }
    get_receive_invoker(start: *mut u8) { give(&call().sender, start); }
    get_receive_sender(start: *mut u8) { give(&[&[0], &call().sender[..]].concat(), start); }
    get_receive_self_address(start: *mut u8) { give(&1000_u128.to_le_bytes(), start); }
    get_receive_self_balance() -> u64 { call().balance }
    get_slot_time() -> u64 { call().time }
    invoke(tag: u32, start: *const u8, length: u32) -> u64 {
        call().invoked.push(format!("{tag}:{}", hex(std::slice::from_raw_parts(start, length as usize))));
        0
    }
}

pub fn serve(entry_named: fn(&str) -> unsafe extern "C" fn(u64) -> i32) {
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let words: Vec<&str> = line.split(' ').collect();
        let [time, amount, balance] = [1, 3, 4].map(|at| words[at].parse().unwrap());
        let [sender, parameter, state] = [2, 5, 6].map(|at| unhex(words[at]));
        *call() = Call { time, sender, balance, parameter, state, invoked: vec![] };
        let status = unsafe { entry_named(words[0])(amount) };
        let done = call();
        println!("{status} {} {}", hex(&done.state), done.invoked.join(" "));
    }
}
