/** One value of each structure. fixtures/vN has the bytes that format version N made of them, and never changes. */
import { Bits, BitVector, EliasFano, FmIndex, JacobsonRank, WaveletMatrix } from "../dist/index.js";

const bits = Array.from({ length: 4100 }, (_, at) => Number((at * at) % 7 < 2));
const numbers = Array.from({ length: 40 }, (_, at) => at ** 6);

/** `ask` must give `answer` on the loaded structure. */
export const saved = [
  {
    type: BitVector,
    make: () => BitVector.from(bits),
    ask: (v) => [v.rank1(4099), v.select1(1500)],
    answer: [1757, 3500],
  },
  { type: EliasFano, make: () => EliasFano.from(numbers), ask: (s) => [...s], answer: numbers },
  { type: WaveletMatrix, make: () => WaveletMatrix.from([3, 1, 4, 1, 5]), ask: (m) => m.select(1, 1), answer: 3 },
  {
    type: FmIndex,
    make: () => FmIndex.from("abracadabra", { sampleRate: 4 }),
    ask: (index) => [...index.locate("bra")],
    answer: [1, 8],
  },
  { type: Bits, make: () => Bits.from(bits.slice(0, 70)), ask: (s) => s.word(0, 8), answer: 0b11000011 },
  { type: JacobsonRank, make: () => JacobsonRank.from(1, Bits.from(bits)), ask: (r) => r.rank(4099), answer: 1757 },
];
