import type { Reply, Request } from "./messages.ts";

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Answers the page's requests with the methods of `api`. `explain` words what one of them throws. */
export function serve(api: object, explain: (error: unknown) => string = messageOf): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener("message", async ({ data: { method, args } }: MessageEvent<Request>) => {
    try {
      reply({ value: await Reflect.get(api, method)(...args) });
    } catch (error) {
      reply({ failure: explain(error) });
    }
  });
}
