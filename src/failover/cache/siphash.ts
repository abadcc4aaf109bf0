// SipHash with a key of zero, in the two forms by which cargo names a registry's folders. The inputs are single URLs, so
// this is written for clarity and not for speed.

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint): bigint => wrap(value << by) | (value >> (64n - by));

class Sip {
  v0 = 0x736f6d6570736575n;
  v1 = 0x646f72616e646f6dn;
  v2 = 0x6c7967656e657261n;
  v3 = 0x7465646279746573n;

  mix(rounds: number): void {
    for (let round = 0; round < rounds; round++) {
      this.v0 = wrap(this.v0 + this.v1);
      this.v2 = wrap(this.v2 + this.v3);
      this.v1 = rotate(this.v1, 13n) ^ this.v0;
      this.v3 = rotate(this.v3, 16n) ^ this.v2;
      this.v0 = wrap(rotate(this.v0, 32n) + this.v3);
      this.v2 = wrap(this.v2 + this.v1);
      this.v1 = rotate(this.v1, 17n) ^ this.v2;
      this.v3 = rotate(this.v3, 21n) ^ this.v0;
      this.v2 = rotate(this.v2, 32n);
    }
  }

  absorb(bytes: Buffer, rounds: number): void {
    // The last word is filled up with zeros, and ends in the length.
    const padded = Buffer.concat([bytes, Buffer.alloc(7 - (bytes.length % 8)), Buffer.of(bytes.length % 256)]);
    for (let at = 0; at < padded.length; at += 8) {
      const word = padded.readBigUInt64LE(at);
      this.v3 ^= word;
      this.mix(rounds);
      this.v0 ^= word;
    }
  }

  squeeze(rounds: number): bigint {
    this.mix(rounds);
    return this.v0 ^ this.v1 ^ this.v2 ^ this.v3;
  }
}

export function sipHash24(bytes: Buffer): bigint {
  const sip = new Sip();
  sip.absorb(bytes, 2);
  sip.v2 ^= 0xffn;
  return sip.squeeze(4);
}

/** SipHash-1-3 with 128 bits of output, folded into 64 as Rust's stable hasher does. */
export function stableHash(bytes: Buffer): bigint {
  const sip = new Sip();
  sip.v1 ^= 0xeen;
  sip.absorb(bytes, 1);
  sip.v2 ^= 0xeen;
  const first = sip.squeeze(3);
  sip.v1 ^= 0xddn;
  return wrap(3n * first + sip.squeeze(3));
}
