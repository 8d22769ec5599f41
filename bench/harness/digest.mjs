/** A running sum of bytes that depends on their order: the same as `digest` in programs/rival.h. */
export class Digest {
  #sum = 0;

  /** Adds the bytes of a typed array. */
  add({ buffer, byteOffset, byteLength }) {
    const view = new DataView(buffer, byteOffset, byteLength);
    const whole = byteLength - (byteLength % 4);
    let sum = this.#sum;
    for (let at = 0; at < whole; at += 4) sum = mix(sum, view.getInt32(at, true));
    if (whole < byteLength) {
      const tail = new Uint8Array(buffer, byteOffset + whole, byteLength - whole);
      sum = mix(sum, tail[0] | (tail[1] << 8) | (tail[2] << 16));
    }
    this.#sum = sum;
    return this;
  }

  toString() {
    return (this.#sum >>> 0).toString(16).padStart(8, '0');
  }
}

const mix = (sum, word) => (Math.imul(((sum << 5) | (sum >>> 27)) ^ word, 0x9e3779b1) + 1) | 0;
