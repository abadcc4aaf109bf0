// Finds a place at which a deflate stream (RFC 1951) can be cut, and joined to a new start. zlib cannot say at which bit
// a symbol ends, so this walks the symbols and counts the bytes that they stand for. It unpacks nothing.

/** The stream's bits from `bit` on stand for its content from `length` on. */
export interface Cut {
  bit: number;
  length: number;
  /** The bits that begin the block which the cut is in. Put at the start of a byte, they end where `bit` is in its byte. */
  header: { from: number; to: number };
}

/** By the next `width` bits: a symbol times 16, plus the length of its code. */
interface Code {
  width: number;
  table: Uint16Array;
}

const BLOCK_TYPE = { stored: 0, fixed: 1, dynamic: 2 };
const END_OF_BLOCK = 256;
/** The order in which a block gives the lengths of the code for its other codes' lengths. */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** Throws past the end of the bytes. */
class Bits {
  at: number;
  readonly #bytes: Buffer;

  constructor(bytes: Buffer, at: number) {
    this.#bytes = bytes;
    this.at = at;
  }

  #peek(count: number): number {
    return (this.#bytes.readUIntLE(Math.floor(this.at / 8), 3) >> (this.at % 8)) & ((1 << count) - 1);
  }

  take(count: number): number {
    const value = this.#peek(count);
    this.at += count;
    return value;
  }

  symbol({ width, table }: Code): number {
    const entry = table[this.#peek(width)];
    if (!entry) throw new Error('a code has no symbol');
    this.at += entry & 15;
    return entry >> 4;
  }
}

/** The canonical Huffman code in which each symbol has this many bits. */
function codeOf(lengths: readonly number[]): Code {
  const width = Math.max(...lengths);
  const table = new Uint16Array(1 << width);
  for (let length = 1, code = 0; length <= width; length++, code <<= 1) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
      // A code is stored with its highest bit first, unlike everything else.
      let mirrored = 0;
      for (let bit = 0; bit < length; bit++) mirrored = (mirrored << 1) | ((code >> bit) & 1);
      for (let next = mirrored; next < table.length; next += 1 << length) table[next] = symbol * 16 + length;
    }
  }
  return { width, table };
}

const repeat = (times: number, length: number): number[] => new Array<number>(times).fill(length);

/** A block's two codes: one for bytes and the lengths of matches, and one for their distances. */
function readCodes(type: number, bits: Bits): [Code, Code] {
  if (type === BLOCK_TYPE.fixed)
    return [codeOf([...repeat(144, 8), ...repeat(112, 9), ...repeat(24, 7), ...repeat(8, 8)]), codeOf(repeat(30, 5))];
  if (type !== BLOCK_TYPE.dynamic) throw new Error('a block has no known type');
  const [literals, distances, given] = [bits.take(5) + 257, bits.take(5) + 1, bits.take(4) + 4];
  const ofLengths = repeat(LENGTH_ORDER.length, 0);
  for (const symbol of LENGTH_ORDER.slice(0, given)) ofLengths[symbol] = bits.take(3);
  const code = codeOf(ofLengths);
  const lengths: number[] = [];
  while (lengths.length < literals + distances) {
    const symbol = bits.symbol(code);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...repeat(3 + bits.take(2), lengths.at(-1) ?? 0));
    else lengths.push(...repeat(symbol === 17 ? 3 + bits.take(3) : 11 + bits.take(7), 0));
  }
  return [codeOf(lengths.slice(0, literals)), codeOf(lengths.slice(literals))];
}

/** Reads the rest of a match, and returns how many bytes it repeats. */
function readMatch(symbol: number, distances: Code, bits: Bits): number {
  const rank = symbol - END_OF_BLOCK - 1;
  const extra = (rank >> 2) - 1;
  let length = rank === 28 ? 258 : 3 + rank;
  if (rank >= 8 && rank < 28) length = 3 + ((4 + (rank & 3)) << extra) + bits.take(extra);
  bits.take(Math.max((bits.symbol(distances) >> 1) - 1, 0));
  return length;
}

/**
 * The first cut after `least` bytes of content, in the stream that begins at the byte `start`. Undefined if the stream
 * ends first, and it throws if the stream is broken.
 */
export function findCut(bytes: Buffer, start: number, least: number): Cut | undefined {
  const bits = new Bits(bytes, 8 * start);
  for (let length = 0, isLast = false; !isLast; ) {
    const from = bits.at;
    if (length >= least && from % 8 === 0) return { bit: from, length, header: { from, to: from } };
    isLast = bits.take(1) === 1;
    const type = bits.take(2);
    if (type === BLOCK_TYPE.stored) {
      bits.at = 8 * Math.ceil(bits.at / 8);
      const size = bits.take(16);
      bits.at += 16 + 8 * size;
      length += size;
      continue;
    }
    const [literals, distances] = readCodes(type, bits);
    for (let symbol = 0, to = bits.at; symbol !== END_OF_BLOCK; ) {
      if (length >= least && (bits.at - (to - from)) % 8 === 0) return { bit: bits.at, length, header: { from, to } };
      symbol = bits.symbol(literals);
      if (symbol !== END_OF_BLOCK) length += symbol < END_OF_BLOCK ? 1 : readMatch(symbol, distances, bits);
    }
  }
  return undefined;
}
