import { deflateRawSync } from "node:zlib";
import { expect } from "vitest";

export const linkTo = (source) => `playground.html#source=${deflateRawSync(source).toString("base64url")}`;

/** The playground, as a visitor uses it. */
export class Playground {
  constructor(page) {
    this.page = page;
  }

  /** Waits until the text at `selector` matches, or contains, `expected`. */
  shows(selector, expected) {
    const text = async () => (await this.page.locator(`.playground ${selector}`).allTextContents()).join("\n");
    return expect.poll(text, { timeout: 25_000 }).toMatch(expected);
  }

  press(name) {
    return this.page.locator(".playground").getByRole("button", { name, exact: true }).click();
  }

  openTab(name) {
    return this.page.getByRole("tab", { name, exact: true }).click();
  }

  /** The status, once the compiler has answered. */
  async status() {
    await this.shows(".status", /error|Not checked/);
    return this.page.textContent(".playground .status");
  }

  async write(source) {
    await this.page.getByLabel("Gallina source").focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(source);
  }

  async start(name, ...args) {
    if (name) await this.page.getByLabel("Export").selectOption(name);
    for (const [at, text] of args.entries()) await this.page.locator(".argument input").nth(at).fill(text);
    await this.press("Run");
  }

  async call(name, ...args) {
    await this.start(name, ...args);
    return this.page.textContent(".playground .result", { timeout: 25_000 });
  }
}
