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
      // The digits 0 to 7 are 48 to 55, of which only the low three bits count.
      const isDigit = code >> 3 === 6;
      at += isDigit ? step : 2 * step;
      byte = text.charCodeAt(at - step) * 32 + text.charCodeAt(at) - 95;
      if (!isDigit) meanings[code] = byte;
    }
    bytes[length++] = byte;
    // The opcodes from `local.get` to `local.tee` are 32 to 34.
    if (step < 0 || ((byte - 32) & 255) < 3) {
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
