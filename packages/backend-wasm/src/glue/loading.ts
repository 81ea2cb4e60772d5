/** Where a module gets its WebAssembly from. */

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Node cannot fetch a file, and an `import` of its modules would trouble bundlers. */
export async function fetchModule(url: URL): Promise<WebAssembly.Module> {
  if (url.protocol === "file:" && typeof process === "object")
    return WebAssembly.compile(process.getBuiltinModule("node:fs").readFileSync(url));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}: status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}
