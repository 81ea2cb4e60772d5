import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { build, load, loadModule } from "../support/compile.ts";
import { node, output } from "../support/processes.ts";

const source = `
  Definition reverse (l : list Z) := rev_append l [].
  Definition echo (s : string) := s.
  Inductive tree := Leaf | Node (left : tree) (key : Z) (right : tree).
  Fixpoint mirror (t : tree) := match t with Leaf => Leaf | Node l k r => Node (mirror r) k (mirror l) end.
  Inductive rose := Rose (kids : list rose).
  Definition same_rose (r : rose) := r.
  Inductive nest (A : Type) := Flat (item : A) | Deeper (inner : nest (A * A)).
  Definition same_nest (n : nest Z) := n.
  Definition same (t : tree) := t.
  Fixpoint full (n : nat) := match n with O => Leaf | S k => let t := full k in Node t 0 t end.
  Fixpoint count (n : nat) : Z := match n with O => 0 | S k => Z.of_nat n - count k end.
  Definition upto (n : nat) := seq 0 n.
  Definition span (n : nat) := length (rev_append (upto n) []).
  Record pair := { first : list Z; second : list Z }.
  Definition both (a : list Z) (p : pair) := a ++ first p ++ second p.
  Definition apply {A} (f : A -> A) (x : A) := f x.
  Definition size (l : list Z) := 0.
  (* @opaque *) Definition sealed (A : Type) := list A.
  Definition seal {A} (l : list A) : sealed A := l.
  Definition numbers (n : nat) : sealed nat := upto n.
  Lemma false : False. Admitted.
  Definition impossible (_ : unit) : Z := match false with end.
`;

const Leaf = { tag: "Leaf" };
let m = null;
beforeAll(async () => {
  m = await load(source);
});

describe("large values", () => {
  it("cross as a list of two million", () => {
    const result = m.reverse(Array.from({ length: 2_000_000 }, (_, at) => at));
    expect([result.length, result[0], result.at(-1)]).toEqual([2_000_000, 1_999_999n, 0n]);
  });

  it("cross as a long list in which small, large and negative numbers repeat", () => {
    const some = [0n, 1n, 2047n, 2048n, -1n, 2n ** 31n, 2n ** 31n + 1n, 2n ** 70n];
    const items = Array.from({ length: 10_000 }, (_, at) => some[at % some.length]);
    expect(m.reverse(items)).toEqual(items.toReversed());
  });

  it("cross as a string of a megabyte", () => {
    const text = "aé😀".repeat(150_000);
    expect(m.echo(text) === text).toBe(true);
  });

  it("cross as a tree 200,000 deep", () => {
    let tree = Leaf;
    for (let key = 1; key <= 200_000; key++) tree = { tag: "Node", left: tree, key, right: Leaf };
    let sum = 0n;
    for (let rest = m.mirror(tree); rest.tag === "Node"; rest = rest.right) sum += rest.key;
    expect(sum).toBe(20_000_100_000n);
  });

  it("cross once where they are shared", () => {
    let depth = 0;
    for (let rest = m.same(m.full(200)); rest.tag === "Node"; rest = rest.left) depth++;
    expect(depth).toBe(200);
  });

  it("come from a recursion a million deep", () => {
    expect(m.count(1_000_000)).toBe(500_000n);
  });
});

describe("the module still works after", () => {
  it("a cyclic argument", () => {
    const loop = { tag: "Node", left: Leaf, key: 1, right: Leaf };
    loop.right = { tag: "Node", left: loop, key: 2, right: Leaf };
    expect(() => m.same(loop)).toThrow(new TypeError("same: argument t.right.left: the value contains itself"));
    expect(m.reverse([1, 2])).toEqual([2n, 1n]);
  });

  it("a cyclic argument with a hundred thousand children", () => {
    const loop = { tag: "Rose" };
    loop.kids = new Array(100_000).fill(loop);
    expect(() => m.same_rose(loop)).toThrow(/^same_rose: argument r.kids\[\d+\]: the value contains itself/);
  });

  it("a cyclic argument that has another type at each turn", () => {
    const loop = { tag: "Deeper" };
    loop.inner = loop;
    expect(() => m.same_nest(loop)).toThrow("same_nest: argument n.inner: the value contains itself");
  });

  it("a getter that calls in while an argument is half written", async () => {
    const small = await load(source, { nurseryWords: 256 });
    const pair = {
      first: [2],
      get second() {
        return [small.span(50_000)];
      },
    };
    expect(small.both([1], pair)).toEqual([1n, 2n, 50_000n]);
  });

  it("a false lemma", () => {
    expect(() => m.impossible()).toThrow(/^impossible: reached an impossible case/);
    expect(m.count(3)).toBe(2n);
  });

  it("running out of memory", async () => {
    const small = await load(source, { maxMemory: 16 * 2 ** 20 });
    const kept = small.numbers(3);
    for (let round = 0; round < 3; round++) {
      expect(() => small.span(10_000_000)).toThrow(new RangeError("span: out of memory"));
      expect(() => small.reverse(new Int8Array(10_000_000))).toThrow(new RangeError("reverse: out of memory"));
      expect(() => small.count(100_000_000)).toThrow(RangeError);
      expect(small.span(10_000)).toBe(10_000n);
    }
    kept.dispose();
  });
});

describe("memory", () => {
  const runScript = async (script, options) => {
    const { path } = await build(source, { maxMemory: 16 * 2 ** 20, ...options });
    const flags = ["--expose-gc", "--max-old-space-size=64", "--input-type=module"];
    return output(node([...flags, "-e", `import m from ${JSON.stringify(path)}; ${script}`]));
  };

  it("stays flat over a million mixed calls", async () => {
    const script = `
      let memory;
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
        construct(Instance, args) {
          const instance = new Instance(...args);
          memory = Object.values(instance.exports).find((each) => each instanceof WebAssembly.Memory);
          return instance;
        },
      });
      Error.stackTraceLimit = 0;
      const pair = { first: [1], get second() { return [m.size([2])]; } };
      const readings = [];
      let thrown = 0;
      for (let round = 1; round <= 125_000; round++) {
        m.seal([new Array(20)]).dispose();
        m.numbers(2);
        m.apply((x) => m.echo(x), "text");
        m.both([1, 2, 3], pair);
        try { m.apply(() => { throw 1; }, 0); } catch { thrown++; }
        try { m.reverse([1, "x"]); } catch { thrown++; }
        if (round % 5000 === 0) {
          gc();
          await new Promise((done) => setTimeout(done));
          gc();
          readings.push([memory.buffer.byteLength, process.memoryUsage().heapUsed]);
        }
      }
      const most = (from, to, which) => Math.max(...readings.slice(from, to).map((reading) => reading[which]));
      console.log(JSON.stringify([thrown, ...[0, 1].map((which) => most(20, 25, which) - most(5, 10, which))]));`;
    const [thrown, moduleGrowth, heapGrowth] = JSON.parse(await runScript(script, { nurseryWords: 4096 }));
    expect([thrown, moduleGrowth]).toEqual([250_000, 0]);
    // One word lost in each round would come to 600 KB.
    expect(heapGrowth).toBeLessThan(300_000);
  });

  it("is freed when a handle is dropped", async () => {
    const script = `
      for (let round = 0; round < 40; round++) {
        m.numbers(50_000);
        gc();
        await new Promise((done) => setTimeout(done));
      }
      console.log("done");`;
    expect(await runScript(script)).toBe("done");
  });
});

it("keeps the source's text as data", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the text that must not be run
  const text = "</script>`${process.exit(1)}` */ \\u0041 \u2028 $& '";
  const { path } = await build(`
    (** ${text} *)
    Definition text := "${text}"%string.
    Definition check (s : string) (H : s <> "${text}"%string) := true.
  `);
  const loaded = loadModule(path);
  expect(loaded.text).toBe(text);
  expect(() => loaded.check(text)).toThrow("process.exit(1)");
  expect(readFileSync(path, "utf8")).not.toMatch(/<\/script|\beval\b|new Function/);
});
