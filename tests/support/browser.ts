import { chromium } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { describeWithTool } from "./tools.ts";

const quiet = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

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
