/** Where a module gets its WebAssembly from. */

/** Undoes `embed` in module/embedding.ts. */
export const fromText = (text: string): Uint8Array<ArrayBuffer> => {
  const bytes = new Uint8Array(text.length);
  const meanings = new Uint16Array(128);
  let length = 0;
  // `at` moves by `step`, and `other` waits at the other end. Helpers would slow this down, since it runs cold.
  for (let at = 0, step = 1, other = text.length - 1; (other - at) * step >= 0; at += step) {
    const code = text.charCodeAt(at);
    let byte = meanings[code];
    if (!byte) {
      // The digits 4 to 7 are 52 to 55, of which only the low two bits count.
      const isDigit = code >> 2 === 13;
      at += isDigit ? step : 2 * step;
      byte = text.charCodeAt(at - step) * 64 + text.charCodeAt(at) - 63;
      if (!isDigit) meanings[code] = byte;
    }
    bytes[length++] = byte;
    // The opcodes from `local.get` to `global.get` are 32 to 35.
    if (step < 0 || (byte & 252) === 32) {
      const next = at + step;
      at = other + step;
      other = next;
      step = -step;
    }
  }
  return bytes.subarray(0, length);
};

/** Node cannot fetch a file, and an `import` of its modules would trouble bundlers. */
export const fetchModule = async (url: URL): Promise<WebAssembly.Module> => {
  if (url.protocol === "file:" && typeof process === "object")
    return WebAssembly.compile(process.getBuiltinModule("node:fs").readFileSync(url));
  const response = await fetch(url);
  if (!response.ok) throw Error(`cannot load ${url}: status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
};
