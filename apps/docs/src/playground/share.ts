/** A share link holds the source in its fragment, deflated and in base64url, so that no server sees it. */

export const fragmentPrefix = "#source=";

/** A short link can inflate a thousandfold. */
const mostBytes = 1_000_000;

export async function compress(data: string | Uint8Array, format: CompressionFormat): Promise<Uint8Array> {
  const stream = new Blob([data as BlobPart]).stream().pipeThrough(new CompressionStream(format));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Undefined if the source is too large for a link. */
export async function fragmentFor(source: string): Promise<string | undefined> {
  const bytes = new TextEncoder().encode(source);
  if (bytes.length > mostBytes) return undefined;
  const binary = Array.from(await compress(bytes, "deflate-raw"), (byte) => String.fromCharCode(byte)).join("");
  return fragmentPrefix + btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the fragment is damaged, or holds too much. */
export async function sourceIn(fragment: string): Promise<string> {
  const binary = atob(fragment.slice(fragmentPrefix.length).replaceAll("-", "+").replaceAll("_", "/"));
  const reader = new Blob([Uint8Array.from(binary, (unit) => unit.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate-raw"))
    .getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > mostBytes) throw new RangeError("the link holds too much");
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
