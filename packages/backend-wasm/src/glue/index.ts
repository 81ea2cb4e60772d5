/**
 * The JavaScript that runs beside every module. `build/split-glue.ts` cuts it into its top-level variables, and a module
 * gets only those that its exports reach. So it has nothing else at the top level, and no initialiser has an effect.
 */
export { exportFunction, once, signature } from "./calls.ts";
export { bits } from "./codecs/bits.ts";
export { data, family, recursiveData } from "./codecs/data.ts";
export { float } from "./codecs/floats.ts";
export { genericFunction, plainFunction } from "./codecs/functions.ts";
export { handle } from "./codecs/handles.ts";
export { ascii, integer, natural, uint63 } from "./codecs/integers.ts";
export { list } from "./codecs/lists.ts";
export { nestingOption, option } from "./codecs/options.ts";
export { raw } from "./codecs/raw.ts";
export { boolean, enumeration, erased, unit } from "./codecs/simple.ts";
export { bytes, text } from "./codecs/strings.ts";
export { tuple } from "./codecs/tuples.ts";
export { callBack, importValue, reject, serving } from "./foreigns.ts";
export { exportGeneric, refined, searchable, unchecked } from "./generics.ts";
export { wasm } from "./instance.ts";
export { fetchModule, fromText } from "./loading.ts";
export { anyValue, noValue, passedThrough, releasing } from "./references.ts";
