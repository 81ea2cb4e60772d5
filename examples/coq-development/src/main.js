import { balance, deposit, empty, transfer } from "../theories/Bank.v";

const opened = deposit("shop", 500, deposit("customer", 2000, empty));
const paid = transfer("customer", "shop", 1250, opened);

console.log(`customer ${balance("customer", paid)}, shop ${balance("shop", paid)}`);
console.log(`a second payment gives ${transfer("customer", "shop", 1250, paid)}`);
try {
  deposit("shop", -1, paid);
} catch (error) {
  console.log(error.message);
}
