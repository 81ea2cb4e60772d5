import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { describeWithTool } from "./tools.ts";

const quiet = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Serves an empty page and these `modules`, by path, until the test ends. Gives the page's URL. */
export async function serveModules(modules) {
  const files = { "/": '<link rel="icon" href="data:,">', ...modules };
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript").end(files[url]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** `suite` gets a function that opens a page, and lists the errors that the page reports. */
export function describeInChromium(title, suite) {
  describeWithTool(["chromium", "chromium-browser", "google-chrome"], title, (executablePath) => {
    let browser = null;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: quiet });
    });
    afterAll(() => browser?.close());
    suite(async (url, options) => {
      const page = await browser.newPage(options);
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.goto(url);
      return { page, errors };
    });
  });
}
