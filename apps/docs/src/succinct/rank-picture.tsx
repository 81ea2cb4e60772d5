/** Jacobson's two directories over a few bits, and the three terms that a rank adds up. */
import { Bits, JacobsonRank } from "@bantam/succinct";
import { computed, defineComponent, ref, type VNode } from "vue";
import "./succinct.css";

const initialBits = "1011010011100101001101111000101101000110111010010110001011011100";
const sizes = { k: 4, sz2: 4 };

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

export default defineComponent(() => {
  const bits = ref([...initialBits].map((digit) => digit === "1"));
  const position = ref(43);
  const rank = computed(() => JacobsonRank.from(1, Bits.from(bits.value), sizes));
  const steps = computed(() => rank.value.steps(position.value));

  function bit(at: number): VNode {
    const isCounted = at >= steps.value.smallBlock * sizes.sz2 && at < position.value;
    const flip = (): void => {
      bits.value[at] = !bits.value[at];
    };
    return (
      <button
        key={at}
        type="button"
        class={["bit", { set: bits.value[at], rest: isCounted, at: at === position.value }]}
        aria-label={`Bit ${at}`}
        aria-pressed={bits.value[at]}
        onClick={flip}
      >
        {Number(bits.value[at])}
      </button>
    );
  }

  function smallBlock(block: number): VNode {
    const { second, parameters } = rank.value;
    return (
      <div key={block}>
        <div class={["entry", { second: block === steps.value.smallBlock }]}>
          {second.word(block * parameters.w2, parameters.w2)}
        </div>
        <div class="cells">{upTo(sizes.sz2).map((at) => bit(block * sizes.sz2 + at))}</div>
      </div>
    );
  }

  function bigBlock(block: number): VNode {
    const { first, parameters } = rank.value;
    return (
      <div key={block}>
        <div class={["entry", { first: block === steps.value.bigBlock }]}>
          {first.word(block * parameters.w1, parameters.w1)}
        </div>
        <div class="cells spaced">{upTo(sizes.k).map((at) => smallBlock(block * sizes.k + at))}</div>
      </div>
    );
  }

  const move = (event: Event): void => {
    position.value = (event.target as HTMLInputElement).valueAsNumber;
  };

  return () => (
    <div class="widget rank-picture">
      <div class="toolbar">
        <input type="range" aria-label="Position" max={bits.value.length - 1} value={position.value} onInput={move} />
        <output>
          rank({position.value}) = <b class="first">{steps.value.first}</b> + <b class="second">{steps.value.second}</b>{" "}
          + <b class="rest">{steps.value.rest}</b> = {rank.value.rank(position.value)}
        </output>
      </div>
      <div class="blocks">{upTo(bits.value.length / rank.value.parameters.sz1).map(bigBlock)}</div>
      <p class="note">
        The ones before a position are those <span class="first">before its big block</span>, those{" "}
        <span class="second">from there to its small block</span>, and <span class="rest">the rest</span>. Only the rest
        are counted. Move the position, or press a bit to flip it.
      </p>
    </div>
  );
});
