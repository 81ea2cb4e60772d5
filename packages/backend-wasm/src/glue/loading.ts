/** Where a module gets its WebAssembly from. */

/** Undoes `embed` in module/embedding.ts. */
export function fromText(table: readonly number[], text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bytes[length++] = code > 52 && code < 57 ? (code - 53) * 64 + text.charCodeAt(++at) - 63 : table[code - 32];
  }
  return bytes.subarray(0, length);
}

/** Node cannot fetch a file, and an `import` of its modules would trouble bundlers. */
export async function fetchModule(url: URL): Promise<WebAssembly.Module> {
  if (url.protocol === "file:" && typeof process === "object")
    return WebAssembly.compile(process.getBuiltinModule("node:fs").readFileSync(url));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}: status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}
