import type { Command } from "../commands.ts";
import type { Program } from "../programs.ts";

/** One way to build and run a benchmark. To add one, list it in `index.ts`. */
export type Runner = Readonly<{
  name: string;
  /** The width of its integers, if they can overflow. Programs that need more are not run. */
  bits?: number;
  isInstalled(): boolean;
  /** Builds in the empty `folder`. */
  build(program: Program, folder: string): Build;
}>;

export type Build = Readonly<{
  /** Takes the size as one more argument. Prints the checksum and the microseconds that the `bench` call took. */
  command: Command;
  /** The file that a browser would download, if it can run in one. */
  download?: string;
}>;
