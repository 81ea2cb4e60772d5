/** The work that a command asks for, file by file. */
import { readdirSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { type Request, sourceExtensions } from "@bantam/core/node";
import type { Command } from "./arguments.ts";

/** `folder` is where the artifacts go, if anywhere. */
export type Task = Readonly<{ request: Request; folder: string | undefined }>;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .sort((first, second) => (first.name < second.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return sourcesIn(path);
      return sourceExtensions.includes(extname(path)) ? [path] : [];
    });
}

export function tasksOf({ kind, operands, output, settings }: Command): Task[] {
  const [path, name = "main", ...args] = operands;
  if (kind === "run") return [{ request: { ...settings, path, action: { kind, name, args } }, folder: undefined }];
  if (kind === "build")
    return [{ request: { ...settings, path, action: { kind, folder: output ?? "." } }, folder: output }];
  return operands
    .flatMap((operand) => (isFolder(operand) ? sourcesIn(operand) : [operand]))
    .map((path) => ({
      request: {
        ...settings,
        path,
        action: kind === "check" ? { kind, summary: settings.proofs !== "skip" } : { kind },
      },
      folder: kind === "types" ? dirname(path) : undefined,
    }));
}
