(* As much of CameLIGO's and Liquidity's libraries as the output uses. Each of their kinds of number is OCaml's int. *)
type address = string
type tez = int
type timestamp = int
type operation = address * tez
type 'a contract = address

let now, sender, amount, balance = (ref 0, ref "", ref 0, ref 0)
let int n = n
let is_nat n = if n < 0 then None else Some n

let ediv x y =
  if y = 0 then None
  else
    let r = ((x mod y) + abs y) mod abs y in
    Some ((x - r) / y, r)

module Tezos = struct
  let get_source () = !sender
  let get_sender () = !sender
  let get_self_address () = "1000"
  let get_balance () = !balance
  let get_amount () = !amount
  let get_now () = !now
  let get_contract_opt target = Some target
  let get_entrypoint_opt (_ : string) target = Some target
  let transaction _ (sum : tez) (peer : address) : operation = (peer, sum)
end

module Liquidity = struct
  let ( / ) = ediv

  module List = struct
    let map = List.map
    let fold step items start = List.fold_left (fun acc item -> step (item, acc)) start items
  end

  module Current = struct
    let source, sender, balance, amount, time = Tezos.(get_source, get_sender, get_balance, get_amount, get_now)
  end

  module UnitContract = struct
    type instance = address
  end

  module Contract = struct
    let self = Tezos.get_self_address
    let address instance = instance
    let at = Tezos.get_contract_opt
    let call ~dest ~amount ~parameter:() = Tezos.transaction () amount dest
  end
end

module CameLIGO = struct
  module List = struct
    let map = List.map
    let fold_left step = List.fold_left (fun acc item -> step (acc, item))
  end
end

(* Prints whether the call gives what is expected. [None] is a failure. *)
let step slot from sent held call expected =
  now := slot;
  sender := from;
  amount := sent;
  balance := held;
  print_string (if (try Some (call ()) with Failure _ -> None) = expected then "." else "F")
