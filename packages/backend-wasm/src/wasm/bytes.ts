const utf8 = new TextEncoder();

/** A growing buffer that writes the encodings of WebAssembly's binary format. */
export class ByteWriter {
  #buffer = new Uint8Array(1024);
  length = 0;

  #makeRoom(bytes: number): void {
    if (this.length + bytes <= this.#buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + bytes));
    larger.set(this.#buffer);
    this.#buffer = larger;
  }

  byte(value: number): this {
    this.#makeRoom(1);
    this.#buffer[this.length++] = value;
    return this;
  }

  bytes(values: ArrayLike<number>): this {
    this.#makeRoom(values.length);
    this.#buffer.set(values, this.length);
    this.length += values.length;
    return this;
  }

  /** For a short stretch, of which a view would cost more than the copying. */
  part(values: Uint8Array, start: number, end: number): this {
    this.#makeRoom(end - start);
    const buffer = this.#buffer;
    let { length } = this;
    for (let at = start; at < end; at++) buffer[length++] = values[at];
    this.length = length;
    return this;
  }

  /** LEB128, for a number below 2^32. */
  unsigned(value: number): this {
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest);
  }

  /** LEB128, for a number that fits in 32 bits with its sign. */
  signed(value: number): this {
    let rest = value;
    for (; rest < -0x40 || rest > 0x3f; rest >>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest & 0x7f);
  }

  signedBig(value: bigint): this {
    let rest = value;
    for (; rest < -0x8000_0000n || rest > 0x7fff_ffffn; rest >>= 7n) this.byte(Number(rest & 0x7fn) | 0x80);
    return this.signed(Number(rest));
  }

  float(value: number, bytes: number): this {
    this.#makeRoom(bytes);
    const view = new DataView(this.#buffer.buffer, this.length);
    if (bytes === 4) view.setFloat32(0, value, true);
    else view.setFloat64(0, value, true);
    this.length += bytes;
    return this;
  }

  /** The bytes, preceded by their number. */
  sized(values: ArrayLike<number>): this {
    return this.unsigned(values.length).bytes(values);
  }

  name(text: string): this {
    return this.sized(utf8.encode(text));
  }

  vector<T>(items: readonly T[], write: (item: T, index: number) => unknown): this {
    this.unsigned(items.length);
    for (let i = 0; i < items.length; i++) write(items[i], i);
    return this;
  }

  /** What has been written. It shares the buffer, so it is valid until the next write. */
  view(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }
}
