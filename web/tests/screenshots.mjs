// Writes pictures of the page into a folder: wide and at a phone's width, light and dark.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT, choose, launch, open, summary } from "./browser.mjs";

const folder = resolve(process.argv[2] ?? `${ROOT}target/page`);
mkdirSync(folder, { recursive: true });
const original = readFileSync(`${ROOT}certs/v1/cm-curve.json`, "utf8");
writeFileSync(`${folder}/changed.json`, original.replace('"-163"', '"-67"'));
writeFileSync(`${folder}/later.json`, original.replace(/"version": ?1/, '"version": 4'));
const paths = ["v1/cm-approximation", "periods/real"].map((name) => `${ROOT}certs/${name}.json`);

const browser = await launch();
for (const [size, width] of Object.entries({ wide: 860, phone: 375 })) {
  for (const scheme of ["light", "dark"]) {
    const page = await open(browser);
    await page.setViewport({ width, height: 740 });
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
    await page.click("#example");
    await summary(page);
    await page.screenshot({ path: `${folder}/example-${size}-${scheme}.png` });
    await choose(page, `${folder}/changed.json`, `${folder}/later.json`, ...paths);
    await summary(page);
    await page.$$eval("article details", (all) => all.at(-1)?.setAttribute("open", ""));
    await page.screenshot({ path: `${folder}/mixed-${size}-${scheme}.png`, fullPage: true });
  }
}
await browser.close();
