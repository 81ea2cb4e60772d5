/** Rank and select beside SDSL, on the same bits and queries: the JavaScript library, and the rank proved in Gallina. */
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Command, execute, scratchFolder, succeeds } from "../commands.ts";
import { projectRoot } from "../programs.ts";
import type { Section, Session } from "../session.ts";
import type { LibraryFigures } from "../succinct/time-library.ts";
import type { ProvedFigures } from "../succinct/time-proved.ts";
import type { Figures, Measure } from "../succinct/workload.ts";
import { fixed, table } from "../tables.ts";

type SdslFigures = Figures<"rank" | "chainedRank" | "select">;
type Size = readonly [label: string, bits: number];

const queries = 2_000_000;
const source = (name: string): string => join(projectRoot, "bench/succinct", name);
const script = (name: string): Command => [
  process.execPath,
  fileURLToPath(new URL(`../succinct/${name}.js`, import.meta.url)),
];

class Contest {
  readonly #session: Session;
  readonly #sdsl: string;

  constructor(session: Session, sdsl: string) {
    this.#session = session;
    this.#sdsl = sdsl;
  }

  library(sizes: readonly Size[]): string {
    const columns = sizes.map(([, bits]) => {
      const ours = this.#run<LibraryFigures>(script("time-library"), bits);
      const theirs = this.#run<SdslFigures>([this.#sdsl], bits);
      const percent = ({ indexBytes }: Pick<SdslFigures, "indexBytes">): string => fixed((800 * indexBytes) / bits, 1);
      return {
        "`rank_support_v5`, ns": nanoseconds(theirs.rank),
        "`rank1`, ns": this.#compare(ours.rank, theirs.rank),
        "`rank1Many`, ns": this.#compare(ours.rankBatch, theirs.rank),
        "`rank_support_v5` chained, ns": nanoseconds(theirs.chainedRank),
        "`rank1` chained, ns": this.#compare(ours.chainedRank, theirs.chainedRank),
        "`select_support_mcl`, ns": nanoseconds(theirs.select),
        "`select1`, ns": this.#compare(ours.select, theirs.select),
        "`select1Many`, ns": this.#compare(ours.selectBatch, theirs.select),
        "building SDSL's two, ms": fixed(1e3 * theirs.build.seconds, 1),
        "`fromWords`, ms": fixed(1e3 * ours.build.seconds, 1),
        "just copying the words, ms": fixed(1e3 * ours.copy.seconds, 1),
        "SDSL's two, % more space": percent(theirs),
        "`BitVector`, % more space": percent(ours),
      };
    });
    return tableOf("the library", sizes, columns);
  }

  proved(sizes: readonly Size[]): string {
    const folder = scratchFolder();
    const cli = join(projectRoot, "packages/cli/bin/bantam.js");
    execute([process.execPath, cli, "build", source("rank.g"), "-o", folder, "--proofs", "skip"]);
    const url = pathToFileURL(join(folder, "rank.mjs")).href;
    const columns = sizes.map(([, bits]) => {
      const ours = this.#run<ProvedFigures>(script("time-proved"), bits, url);
      const theirs = this.#run<SdslFigures>([this.#sdsl], bits);
      return {
        "`rank_support_v5`, ns": nanoseconds(theirs.rank),
        "`rank_lookup` from Gallina, ns": this.#compare(ours.fromGallina, theirs.rank),
        "`rank_lookup` from JavaScript, ns": this.#compare(ours.fromJavaScript, theirs.rank),
        "`rank_lookups` from JavaScript, ns": this.#compare(ours.inBatches, theirs.rank),
        "`rank_support_v5` chained, ns": nanoseconds(theirs.chainedRank),
        "`rank_lookup` chained in JavaScript, ns": this.#compare(ours.chained, theirs.chainedRank),
        "`rank_init`, ns a bit": fixed((1e9 * ours.build.seconds) / bits, 2),
      };
    });
    return tableOf("the proved rank", sizes, columns);
  }

  /** In a fresh process. */
  #run<Result>(command: Command, bits: number, ...rest: string[]): Result {
    return JSON.parse(execute([...command, ...[bits, queries, this.#session.repeats(5)].map(String), ...rest]));
  }

  #compare(ours: Measure, theirs: Measure): string {
    if (ours.sum !== theirs.sum)
      this.#session.faults.push(`answers add up to ${ours.sum}, and SDSL's to ${theirs.sum}`);
    return `${nanoseconds(ours)} (${fixed(ours.seconds / theirs.seconds, 2)}×)`;
  }
}

const nanoseconds = ({ seconds }: Measure): string => fixed((1e9 * seconds) / queries, 1);

const tableOf = (title: string, sizes: readonly Size[], columns: readonly Record<string, string>[]): string =>
  table(
    [title, ...sizes.map(([label]) => `${label} bits`)],
    Object.keys(columns[0]).map((row) => [row, ...columns.map((column) => column[row])]),
  );

export function succinct(session: Session): Section {
  const sdsl = join(scratchFolder(), "sdsl");
  if (!succeeds(["g++", "-std=c++17", "-O3", "-march=native", "-DNDEBUG", source("sdsl.cpp"), "-lsdsl", "-o", sdsl]))
    return { markdown: "Rank and select were not measured: that needs g++ and SDSL (`libsdsl-dev`)." };
  const contest = new Contest(session, sdsl);
  const powers = (base: number, exponents: readonly number[]): Size[] =>
    exponents.slice(0, session.isQuick ? 1 : undefined).map((exponent) => [`${base}^${exponent}`, base ** exponent]);
  return { markdown: `${contest.library(powers(2, [20, 26, 30]))}\n\n${contest.proved(powers(10, [8, 9]))}` };
}
