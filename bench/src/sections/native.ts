/** Bantam's own native code beside gcc's, from the same C. Times are processor times. */
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { execute, scratchFolder } from "../commands.ts";
import { type Program, projectRoot } from "../programs.ts";
import { bantamBuild } from "../runners/bantam.ts";
import { cDriver } from "../runners/bantam-c.ts";
import type { Section, Session } from "../session.ts";
import { fixed, geometricMean, table } from "../tables.ts";

const kernels = join(projectRoot, "bench/kernels");
const kernelSize = 40;

const kernelDriver = `#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int64_t bench(int size);

int main(int count, char **arguments) {
  int64_t checksum = bench(atoi(arguments[count - 1]));
  printf("%" PRId64 " %.0f\\n", checksum, clock() * 1e6 / CLOCKS_PER_SEC);
  return 0;
}
`;

/** `folder` holds driver.c, and the rest both as C and as Bantam's assembly. */
type Subject = Readonly<{ name: string; folder: string; size: number; checksum?: string }>;

function fromGallina(program: Program, session: Session): Subject {
  const folder = scratchFolder();
  for (const target of ["c", "asm"]) bantamBuild(program.path, folder, target, "--prefix", "timed", "--only", "bench");
  writeFileSync(join(folder, "driver.c"), cDriver(program.name, "CLOCK_PROCESS_CPUTIME_ID"));
  return { name: program.name, folder, ...(session.isQuick ? program.small : program) };
}

function fromKernel(name: string, session: Session): Subject {
  const folder = scratchFolder();
  copyFileSync(join(kernels, name), join(folder, name));
  bantamBuild(join(folder, name), folder, "asm");
  writeFileSync(join(folder, "driver.c"), kernelDriver);
  return { name: basename(name), folder, size: session.isQuick ? 1 : kernelSize };
}

/** Seconds under Bantam, gcc -O0 and gcc -O1. The runs take turns, so that a change of load affects all alike. */
function measure({ name, folder, size, checksum }: Subject, session: Session): number[] {
  const files = (extension: string): string[] => readdirSync(folder).filter((file) => file.endsWith(extension));
  const builds = [
    ["driver.c", ...files(".s")],
    ["-O0", ...files(".c")],
    ["-O1", ...files(".c")],
  ];
  for (const [i, args] of builds.entries())
    execute(["gcc", "-no-pie", "-fno-pie", ...args, "-o", `${i}.exe`, "-lm"], folder);
  const best = builds.map(() => Number.POSITIVE_INFINITY);
  const answers = new Set(checksum === undefined ? [] : [checksum]);
  for (let run = 0; run < session.repeats(3); run++) {
    for (const i of builds.keys()) {
      const [answer, microseconds] = execute([join(folder, `${i}.exe`), String(size)]).split(" ");
      answers.add(answer);
      best[i] = Math.min(best[i], Number(microseconds) / 1e6);
    }
  }
  if (answers.size > 1) session.faults.push(`${name} has different checksums: ${[...answers].join(", ")}`);
  return best;
}

export function native(session: Session): Section {
  const subjects = [
    ...session.programs.map((program) => fromGallina(program, session)),
    ...readdirSync(kernels).map((name) => fromKernel(name, session)),
  ];
  const results = subjects.map((subject) => {
    const [own, ...others] = measure(subject, session);
    return { name: subject.name, own, ratios: others.map((seconds) => own / seconds) };
  });
  const means = [0, 1].map((i) => fixed(geometricMean(results.map(({ ratios }) => ratios[i])), 2));
  const rows = results.map(({ name, own, ratios }) => [name, fixed(own, 3), ...ratios.map((ratio) => fixed(ratio, 2))]);
  return { markdown: table(["", "asm, s", "÷ gcc -O0", "÷ gcc -O1"], [...rows, ["geometric mean", "", ...means]]) };
}
