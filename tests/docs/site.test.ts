/** Drives the built site. These are one file so that it is built once. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { describeInChromium } from "../support/browser.ts";
import { manual } from "./pages.ts";
import { linkTo, Playground } from "./playground.ts";
import { buildTimeout, serveSite } from "./site.ts";

const double = "Definition double (n : nat) : nat := n + n.";
const desktop = { width: 1360, height: 860 };
const phone = { width: 390, height: 800 };

describeInChromium("the site", (open) => {
  let site = null;
  const visits = [];
  beforeAll(async () => {
    site = await serveSite();
  }, buildTimeout);
  afterAll(() => site?.close());

  async function visit(path, options) {
    const { page, errors } = await open("about:blank", { viewport: desktop, ...options });
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(site.url) && !/^(blob|data):/.test(url)) errors.push(`a request for ${url}`);
    });
    visits.push({ page, errors });
    await page.goto(site.url + path);
    return page;
  }
  const play = async (source) => new Playground(await visit(source ? linkTo(source) : "playground.html"));

  afterEach(async () => {
    const ended = visits.splice(0);
    for (const { page } of ended) await page.close();
    expect(ended.flatMap(({ errors }) => errors)).toEqual([]);
  });

  describe("the pages", () => {
    it("link only to what exists", () => {
      const read = (file) => readFileSync(join(site.folder, file), "utf8");
      const files = readdirSync(site.folder).filter((file) => file.endsWith(".html"));
      const links = files.flatMap((file) =>
        [...read(file).matchAll(/ (?:href|src)="([^"]+)"/g)].map(([, link]) => new URL(link, site.url + file)),
      );
      const dead = links.filter(({ href, hash, protocol }) => {
        if (!href.startsWith(site.url)) return protocol !== "https:";
        const file = href.slice(site.url.length).replace(/#.*/, "") || "index.html";
        if (!existsSync(join(site.folder, file))) return true;
        return !/^$|^#source=/.test(hash) && !read(file).includes(`id="${decodeURIComponent(hash.slice(1))}"`);
      });
      expect(links.length).toBeGreaterThan(files.length);
      expect(dead.map(String)).toEqual([]);
    });

    it("all load, and fit a phone", async () => {
      const page = await visit("", { viewport: phone });
      for (const name of manual) {
        await page.goto(site.url + name.replace(/md$/, "html"));
        await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(phone.width);
      }
    });

    it("highlight Gallina, and open a sample in the playground", async () => {
      const page = await visit("getting-started.html");
      const colourOf = (word) => page.locator(".language-coq").getByText(word, { exact: true }).getAttribute("style");
      expect(await colourOf("Theorem")).not.toBe(await colourOf("clamp_in_range"));
      await page.getByText("Try it").click();
      const playground = new Playground(page);
      await playground.shows(".signature", "low <= high");
      expect(await playground.call("clamp", "0", "10", "99")).toBe("10n");
      await playground.shows(".token-keyword", "Theorem");
    });
  });

  describe("the playground", () => {
    it("shows an error at its place, and runs the program once it is fixed", async () => {
      const playground = await play();
      await playground.write("(* 🐓 *)\nDefinition double (n : nat) : nat := n + true.");
      await playground.shows(".cm-lintRange-error", /^true$/);
      await playground.shows(".problem", "playground.g:2:42: error:");
      await playground.page.click(".problem");
      await playground.page.keyboard.type("n");
      await playground.shows(".status", "No errors");
      expect(await playground.page.locator(".cm-lintRange-error").count()).toBe(0);
      expect(await playground.call("double", "2n ** 64n")).toBe("36893488147419103232n");
      await playground.shows(".time", /^\d+\.\d+ m?s$/);
      expect(await playground.call("double", "-1")).toMatch(/^RangeError: double: argument n/);
      expect(await playground.call("double", "1 +")).toMatch(/^The argument n could not be evaluated. SyntaxError/);
    });

    it("runs each example, and marks its unchecked proofs", async () => {
      const playground = await play();
      expect(await playground.status()).toBe("No errors, 2 unchecked proofs");
      await playground.shows(".assumed", /unchecked insert_sorted.*unchecked sort_sorted/);
      await playground.shows(".answers", "[-1; 2; 3]");
      const results = {
        "A proved sort": "[-1n, 2n, 3n, 1180591620717411303424n]",
        Preconditions: '{ owner: "savings", cents: 70n }',
        "A proved compiler": /^\[\{ tag: "Push", n: 2n \}.*\{ tag: "Times" \}\]$/,
        "Big numbers": /^43466557686937456435\d{184}28875n$/,
        "Eight queens": /^\[92n, \[/,
        "Streams and callbacks": "[1n, 3n, 9n, 27n, ",
        "Total, but slow": "2045n",
      };
      const menu = playground.page.getByLabel("Example");
      expect(await menu.locator("option:not([hidden])").allTextContents()).toEqual(Object.keys(results));
      for (const [label, result] of Object.entries(results)) {
        await menu.selectOption({ label });
        expect(await playground.call()).toMatch(result);
      }
    });

    it("lists each stage", async () => {
      const playground = await play(double);
      const listings = {
        Declarations: /double.*bigint/,
        "λ□T": /add/,
        CPS: /entry double\(n\)/,
        C: /#include "playground_internal.h"/,
        Elm: /^module Playground exposing.*^double : /ms,
        Size: /The whole module +[\d,]+ +[\d,]+\nIts WebAssembly +[\d,]+ +[\d,]+/,
      };
      for (const [tab, listing] of Object.entries(listings)) {
        await playground.openTab(tab);
        await playground.shows(".listing", listing);
      }
    });

    it("stops a runaway, and survives one that eats memory or recurses deeply", async () => {
      const playground = await play(`Require Import Arith NArith List.
        Definition spin (n : N) : N := N.iter n (fun x => (x * x + 1) mod 1000003)%N 2%N.
        Definition endless := spin (10 ^ 15).
        Definition range (n : nat) := seq 0 n.
        Module Deep. Fixpoint sum (n : nat) := match n with 0 => 0 | S m => sum m mod 1000 + n end. End Deep.`);
      await playground.start("endless");
      await expect.poll(() => playground.page.workers().length, { timeout: 25_000 }).toBe(2);
      await playground.shows(".status", "Running…");
      await playground.press("Stop");
      await playground.shows(".result", "Stopped.");
      await expect.poll(() => playground.page.workers().length, { timeout: 25_000 }).toBe(1);
      expect(await playground.call("spin", "2")).toBe("26n");
      expect(await playground.call("range", "10 ** 10")).toBe("RangeError: range: out of memory");
      expect(await playground.call("Deep.sum", "1000000")).toBe("1000000n");
    });

    it("explains a program that is too deep for the stack, stops a long check, and goes on", async () => {
      const playground = await play(`Definition deep := ${"S (".repeat(9000)}0${")".repeat(9000)}.`);
      await playground.shows(".failure", "nested too deeply for a browser's stack");
      await playground.write(`Require Import NArith.\n${"Compute N.iter (10 ^ 12) negb true.\n".repeat(15)}`);
      await playground.press("Stop");
      await playground.shows(".failure", "Stopped.");
      await playground.write(double);
      expect(await playground.call("double", "4")).toBe("8n");
    });

    it("shares the source by a link that survives a reload", async () => {
      const playground = new Playground(
        await visit("playground.html", { permissions: ["clipboard-read", "clipboard-write"] }),
      );
      const source = `${double} (* λ, 🐓 *)`;
      await playground.write(source);
      await playground.status();
      await playground.press("Share");
      await playground.shows(".notice", "copied");
      const link = await playground.page.evaluate(() => navigator.clipboard.readText());
      const other = new Playground(await visit(link.slice(site.url.length)));
      await other.shows(".cm-content", source);
      await other.page.reload();
      await other.shows(".cm-content", source);
      expect(await other.call("double", "21")).toBe("42n");
    });

    it.each([
      ["damaged", "playground.html#source=%%%"],
      ["cut short", linkTo(double).slice(0, -8)],
      ["too large", linkTo(" ".repeat(2_000_000))],
    ])("says so when a link is %s", async (_, link) => {
      const playground = new Playground(await visit(link));
      await playground.shows(".notice", "The link is damaged or too large");
      expect(await playground.status()).toMatch("No errors");
      await playground.shows(".notice", "The link is damaged or too large");
    });

    it("shows markup as text, and imports nothing", async () => {
      const markup = "<img src=x class=planted>{{ 1 + 1 }}";
      const playground = await play(
        `Require Import String. (** ${markup} *) Definition s := "${markup}"%string. Print s.`,
      );
      await playground.shows(".answers", markup);
      expect(await playground.call("s")).toBe(`"${markup}"`);
      await playground.openTab("Declarations");
      await playground.shows(".listing", "class=planted");
      await playground.openTab("Run");
      await playground.write(`Require Import String. Definition n : nat := "${markup}"%string.`);
      await playground.shows(".problem", markup);
      expect(await playground.page.locator(".planted").count()).toBe(0);
      await playground.write('(* @import f from "./f.js" *) Axiom f : nat -> nat. Definition g := f 1.');
      await playground.shows(".problem", "The playground cannot `@import` JavaScript");
    });
  });

  describe("the succinct page", () => {
    it("adds up a rank from its directories", async () => {
      const page = await visit("succinct.html");
      await page.getByLabel("Position").fill("22");
      await page.getByLabel("Bit 3", { exact: true }).click();
      const bits = await page.locator(".bit").allTextContents();
      const ones = (from, to) => bits.slice(from, to).filter((bit) => bit === "1").length;
      expect(bits[3]).toBe("0");
      expect(await page.textContent(".rank-picture output")).toBe(
        `rank(22) = ${ones(0, 16)} + ${ones(16, 20)} + ${ones(20, 22)} = ${ones(0, 22)}`,
      );
      expect(await page.locator(".entry.first, .entry.second").allTextContents()).toEqual(
        [ones(0, 16), ones(16, 20)].map(String),
      );
    });

    it("searches a pasted text, and shows it as text", async () => {
      const page = await visit("succinct.html");
      const count = () => page.textContent(".text-search output");
      await page.getByLabel("Text", { exact: true }).fill(`${"é".repeat(99)}x<b>${"banana ".repeat(1000)}`);
      await page.getByLabel("Pattern").fill("ana");
      await expect.poll(count, { timeout: 25_000 }).toBe("2,000 matches");
      await page.getByLabel("Pattern").fill("<b>");
      await expect.poll(count, { timeout: 25_000 }).toBe("1 match");
      expect(await page.textContent(".matches")).toBe(`199${"é".repeat(13)}x<b>${"banana ".repeat(4)}`);
    });
  });

  const screenshots = process.env.BANTAM_SCREENSHOTS;
  if (screenshots)
    it(
      "is photographed",
      async () => {
        for (const [size, viewport] of Object.entries({ desktop, phone }))
          for (const colorScheme of ["light", "dark"]) {
            const page = await visit("", { viewport, colorScheme });
            for (const name of ["index", "getting-started", "values", "benchmarks", "succinct", "playground"]) {
              await page.goto(`${site.url}${name}.html`, { waitUntil: "networkidle" });
              if (name === "playground") await new Playground(page).call();
              if (name === "succinct")
                await page.locator(".rank-picture").evaluate((it) => it.scrollIntoView({ block: "center" }));
              await page.screenshot({ path: join(screenshots, `${name}-${size}-${colorScheme}.png`) });
            }
          }
      },
      buildTimeout,
    );
});
