export * from "./abi.ts";
