/** `--watch` polls, which sees atomic saves, new files and network drives alike. */
import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Reuse } from "@bantam/core";
import { areUnchanged, type Dependencies } from "@bantam/core/node";
import type { Task } from "./requests.ts";

const pollMilliseconds = 100;

type Seen = { dependencies: Dependencies; stamp: string | undefined; reuse: Reuse };

function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return "";
  }
}

/** Contents are read only when a file's times or size have moved. */
function isStale(seen: Seen): boolean {
  const stamp = Object.keys(seen.dependencies).map(stampOf).join();
  if (stamp === seen.stamp) return false;
  seen.stamp = stamp;
  return !areUnchanged(seen.dependencies);
}

/** Runs each task now, and again whenever something that it read has changed. */
export async function watch(
  listTasks: () => readonly Task[],
  run: (task: Task, reuse: Reuse) => Promise<Dependencies>,
): Promise<never> {
  const seen = new Map<string, Seen>();
  for (;;) {
    const due = listTasks().filter(({ request }) => {
      const last = seen.get(request.path);
      return !last || isStale(last);
    });
    for (const task of due) {
      const reuse = seen.get(task.request.path)?.reuse ?? new Reuse();
      seen.set(task.request.path, { dependencies: await run(task, reuse), stamp: undefined, reuse });
    }
    if (due.length > 0) process.stderr.write("Watching for changes.\n");
    await setTimeout(pollMilliseconds);
  }
}
