import { fibonacci } from "./fibonacci.g";

console.log(`fibonacci(200) = ${fibonacci(200)}`);
