// The page against the command. `scripts/test-page` builds both, and writes the forgeries.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { ROOT, cards, choose, isFirefox, launch, open, summary } from "./browser.mjs";

const browser = await launch();
const folder = mkdtempSync(join(tmpdir(), "jcert-page-"));
after(() => browser.close().then(() => rmSync(folder, { recursive: true })));

const jcert = (...words) =>
  spawnSync(`${ROOT}target/release/jcert`, words, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 30 }).stdout;
const squeezed = (text) => text.replace(/\s+/g, " ").trim();
const certificate = (name) => JSON.parse(readFileSync(`${ROOT}certs/${name}.json`, "utf8"));
const filesIn = (place) =>
  readdirSync(ROOT + place, { recursive: true }).filter((name) => /\.jsonl?$/.test(name)).sort().map((name) => join(ROOT, place, name));

function file(name, ...lines) {
  const text = lines.map((line) => (typeof line === "string" ? line : JSON.stringify(line)) + "\n");
  writeFileSync(join(folder, name), text.join(""));
  return join(folder, name);
}

async function check(...paths) {
  const page = await open(browser);
  await choose(page, ...paths);
  const result = { summary: await summary(page), cards: await cards(page) };
  await page.close();
  return result;
}

/** A true certificate that takes minutes, because it asks for a high precision. */
function slow() {
  const own = certificate("v1/enclosed-ball");
  own.proof.inversion.precision = "16000000";
  return own;
}

test("every certificate is valid, in the words of the command", async () => {
  const paths = filesIn("certs");
  const found = await check(...paths);
  const printed = jcert("verify", ...paths).split(/^\S.*: valid$/m).slice(1);
  const theorems = printed.map((text) => squeezed(text.replace(/^ {2}\(unchecked label.*$/m, "")));
  assert.ok(theorems.length > 100);
  assert.deepEqual(found.cards.map((card) => [card.verdict, [card.theorem, card.premise ?? []].flat().join(" ")]), theorems.map((text) => ["valid", text]));
  assert.match(found.summary, /^All \d+ certificates are valid\. \d+ have a premise/);
});

test("every forgery and crafted file gets the command's verdict, for the same condition", async () => {
  const paths = [...filesIn("tests/crafted"), ...filesIn("target/tmp/forgeries")];
  const native = jcert("verify", "--json", ...paths).trim().split("\n").map((line) => JSON.parse(line));
  const found = (await check(...paths)).cards;
  assert.ok(native.length > 10_000);
  assert.equal(found.length, native.length);
  native.forEach(({ file, line, valid, condition }, k) => {
    const isUndecided = [undefined, "json", "format", "version", "limit"].includes(condition);
    const verdict = valid ? "valid" : isUndecided ? "undecided" : "invalid";
    assert.equal(found[k].verdict, verdict, `${file}:${line}: ${found[k].text}`);
    if (verdict === "invalid") assert.deepEqual([found[k].code, found[k].text.includes("undefined")], [condition, false], `${file}:${line}`);
  });
});

test("a premise stands beside the verdict", async () => {
  const found = await check(...["v1/cm-approximation", "isogeny/none-at-all", "v1/cm-curve"].map((name) => `${ROOT}certs/${name}.json`));
  assert.match(found.cards[0].premise, /degree at most 2 and absolute Weil height at most 12000/);
  assert.match(found.cards[1].premise, /Gaudron and Rémond/);
  assert.deepEqual(found.cards.map((card) => card.text.startsWith("Valid, with a premise")), [true, true, false]);
});

test("nothing is valid by accident", async () => {
  const good = certificate("v1/cm-curve");
  for (const path of [file("empty.json"), file("empty.jsonl"), file("blank.json", " "), file("paper.pdf", "%PDF-1.5"), file("list.json", [good])]) {
    const found = await check(path);
    assert.deepEqual([found.summary, found.cards.length], ["Nothing is proved: 1 undecided.", 1], path);
  }
  const found = await check(file("later.jsonl", good, { ...good, version: 4 }, JSON.stringify(good).slice(0, -9), good));
  assert.deepEqual(found.cards.map((card) => card.verdict), ["valid", "undecided", "undecided", "valid"]);
  assert.match(found.cards[1].text, /line 2.*later release.*jcert verify later\.jsonl/);
  assert.equal(found.summary, "Not everything is proved: 2 valid, 2 undecided.");
});

test("a long check shows its stage, and a stop leaves the rest undecided", async () => {
  const [page, good] = [await open(browser), certificate("v1/cm-curve")];
  await choose(page, file("it's slow.jsonl", good, slow(), good), file("next.json", good));
  await page.waitForFunction(() => /certificate 2: evaluating j/.test(document.getElementById("stage").textContent));
  assert.deepEqual((await cards(page)).map((card) => card.verdict), ["valid", undefined]);
  await page.click("#stop");
  assert.equal(await summary(page), "Not everything is proved: 1 valid, 3 undecided.");
  assert.equal((await cards(page))[1].code, String.raw`jcert verify 'it'\''s slow.jsonl'`);

  // New files take the place of a check that is still running.
  await choose(page, file("slow.json", slow()));
  await choose(page, file("good.json", good));
  assert.equal(await summary(page), "The certificate is valid.");
  assert.equal((await cards(page)).length, 1);
  await page.close();
});

test("a check that runs out of memory is undecided, and the next one goes on", { skip: isFirefox }, async () => {
  const small = await launch("--js-flags=--wasm-max-mem-pages=160");
  try {
    const [page, own] = [await open(small), slow()];
    own.proof.precision = own.proof.inversion.precision;
    await choose(page, file("hungry.jsonl", own, certificate("v1/cm-curve")));
    assert.equal(await summary(page), "Not everything is proved: 1 valid, 1 undecided.");
    assert.match((await cards(page))[0].text, /ran out of memory.*jcert verify hungry\.jsonl/);
  } finally {
    await small.close();
  }
});

test("the last of thousands opens to its argument, and has the digest that LaTeX names", async () => {
  const last = file("last.json", certificate("v1/cm-liouville"));
  const page = await open(browser);
  await choose(page, file("many.jsonl", ...Array(2000).fill(certificate("v1/cm-curve")), certificate("v1/cm-liouville")));
  assert.equal(await summary(page), "All 2,001 certificates are valid.");
  const card = (await page.$$("article")).at(-1);
  await card.$eval("details", (details) => (details.open = true));
  await (await card.waitForSelector("img")).evaluate((image) => image.decode());
  const digest = createHash("sha256").update(readFileSync(last)).digest("hex");
  assert.equal(await card.$eval("code", (code) => code.textContent), digest);
  assert.ok(jcert("explain", last, "--format", "latex").includes(digest));
  const explained = squeezed(jcert("explain", last));
  const steps = await card.$$eval(".proof p:not(:first-child)", (all) => all.map((step) => step.textContent));
  assert.ok(steps.length > 4);
  for (const step of steps) assert.ok(explained.includes(step), step);
  await page.close();
});

test("text from a file stays text, and the page can reach nothing", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String((requests += 1))));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const address = `http://127.0.0.1:${server.address().port}/`;
  const label = `</script></text><img id=planted src=${address}>\u202e`;
  const own = { ...certificate("v1/cm-curve"), label };
  const page = await open(browser);
  await choose(page, file("<img id=planted src=x>\u202e.jsonl", own, { ...own, [label]: 1 }));
  await summary(page);
  const [valid, invalid] = await cards(page);
  assert.ok(valid.text.includes(label.slice(0, -1)) && valid.text.includes("<img id=planted src=x>\\u{202e}"));
  assert.ok(!(valid.text + invalid.text).includes("\u202e"));
  assert.equal(await page.$("#planted"), null);

  const outcomes = await page.evaluate((address) => {
    const image = Object.assign(new Image(), { src: address });
    return Promise.allSettled([fetch(address, { mode: "no-cors" }), image.decode()]).then((all) => all.map((each) => each.status));
  }, address);
  server.close();
  assert.deepEqual([outcomes, requests], [["rejected", "rejected"], 0]);
  await page.close();
});

test("it works from the keyboard, and takes dropped files", async () => {
  const page = await open(browser);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.type), "file");
  await press("Tab", "Enter");
  assert.equal(await summary(page), "The certificate is valid.");
  await press("Tab", "Tab", "Tab", "Enter");
  assert.ok(await page.$("article details[open] img"));

  const forged = certificate("v1/cm-curve");
  forged.claim.class_number = "2";
  await page.$eval("#pasted", (box, text) => (box.value = text), JSON.stringify(forged, null, 2));
  await page.focus("#pasted");
  await press("Tab", "Enter");
  assert.equal(await summary(page), "Nothing is proved: 1 invalid.");
  assert.match((await cards(page))[0].text, /The condition class-number fails.*is the length of forms/);

  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    for (const name of ["a.json", "b.json"]) dataTransfer.items.add(new File([text], name));
    document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, JSON.stringify(certificate("v1/isogenous")));
  assert.equal(await summary(page), "All 2 certificates are valid.");
  await page.close();
});
