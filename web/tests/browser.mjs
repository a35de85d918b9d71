// Opens the built page from file:// in a real browser. BROWSER names Chromium or Firefox, if it is not `chromium` on the PATH.

import { execFileSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const ADDRESS = pathToFileURL(`${ROOT}target/page/jcert-verify.html`).href;
const program = process.env.BROWSER ?? "chromium";
export const isFirefox = program.includes("firefox");

/** @param {string[]} flags Further options for Chromium. */
export function launch(...flags) {
  const executablePath = execFileSync("which", [program], { encoding: "utf8" }).trim();
  const args = ["--disable-gpu", "--disable-quic", "--disable-component-update", ...flags];
  // Chromium does not start as root with its sandbox.
  if (process.getuid?.() === 0) args.push("--no-sandbox");
  const options = isFirefox ? { browser: /** @type {const} */ ("firefox") } : { args };
  return puppeteer.launch({ executablePath, protocolTimeout: 900_000, ...options });
}

/** @param {import("puppeteer-core").Browser} browser */
export async function open(browser) {
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  await page.goto(ADDRESS);
  return page;
}

/**
 * @param {import("puppeteer-core").Page} page
 * @param {string[]} paths
 */
export async function choose(page, ...paths) {
  await page.$eval("#summary", (summary) => summary.replaceChildren());
  await (await page.$("input[type=file]"))?.uploadFile(...paths);
}

/**
 * Waits until the page has finished, and gives the sentence that sums its verdicts up.
 * @param {import("puppeteer-core").Page} page
 */
export async function summary(page) {
  const text = await page.waitForFunction(() => document.getElementById("summary")?.textContent, { polling: 5 });
  return text.jsonValue();
}

/**
 * What each certificate's element says.
 * @param {import("puppeteer-core").Page} page
 */
export function cards(page) {
  return page.$$eval("article", (all) => all.map((card) => ({
    verdict: card.dataset.verdict,
    text: card.textContent ?? "",
    theorem: card.querySelector(".theorem")?.textContent,
    premise: card.querySelector(".notice")?.textContent,
    code: card.querySelector("code")?.textContent,
  })));
}
