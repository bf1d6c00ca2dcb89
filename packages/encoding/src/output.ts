/** The bytes written so far, and the writer's state between chunks. */
export class Output {
  bytes = new Uint8Array(0);
  length = 0;
  /** The shift state, or whether the byte-order mark is out. */
  mode = 0;
  /** A code that waits for the next one, which may combine with it. */
  held = 0;

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(this.length + count, this.bytes.length * 2));
    larger.set(this.bytes.subarray(0, this.length));
    this.bytes = larger;
  }

  push(byte: number): void {
    if (this.length === this.bytes.length) this.reserve(32);
    this.bytes[this.length++] = byte;
  }

  /** Writes a number of one to four bytes, the highest first. */
  pushCode(code: number): void {
    if (code > 0xffffff) this.push(code >>> 24);
    if (code > 0xffff) this.push(code >>> 16);
    if (code > 0xff) this.push(code >>> 8);
    this.push(code);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Hands over the bytes, in a buffer of their exact size that nothing else refers to. */
  take(): Uint8Array<ArrayBuffer> {
    const { bytes, length } = this;
    this.bytes = new Uint8Array(0);
    this.length = 0;
    return length === bytes.length ? bytes : bytes.slice(0, length);
  }
}
