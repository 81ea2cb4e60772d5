/** Bantam's C, built by gcc -O2. */
import { readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { execute, succeeds } from "../commands.ts";
import { bantamBuild } from "./bantam.ts";
import type { Runner } from "./runner.ts";

export const cDriver = (stem: string, clock = "CLOCK_MONOTONIC"): string => `#include <time.h>
#include "${stem}.h"

int main(int count, char **arguments) {
  timed_thread_info *t;
  timed_value size, checksum;
  struct timespec start, end;
  if (count != 2 || timed_create(NULL, &t) != TIMED_OK) return 1;
  size = timed_make_number(t, "Z", arguments[1]);
  clock_gettime(${clock}, &start);
  if (timed_bench(t, size, &checksum) != TIMED_OK) return fputs(timed_error_message(t), stderr), 1;
  clock_gettime(${clock}, &end);
  timed_print(t, checksum, stdout);
  printf(" %.0f\\n", (end.tv_sec - start.tv_sec) * 1e6 + (end.tv_nsec - start.tv_nsec) / 1e3);
  return 0;
}
`;

export const bantamC: Runner = {
  name: "bantam-c",
  isInstalled: () => succeeds(["gcc", "--version"]),
  build({ path }, folder) {
    bantamBuild(path, folder, "c", "--prefix", "timed", "--only", "bench");
    writeFileSync(join(folder, "driver.c"), cDriver(basename(path, ".g")));
    const sources = readdirSync(folder).filter((name) => name.endsWith(".c"));
    execute(["gcc", "-O2", ...sources, "-o", "main.exe", "-lm"], folder);
    return { command: [join(folder, "main.exe")] };
  },
};
