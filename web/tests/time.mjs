// For the benchmark: prints the seconds that the page takes for each file, or from its opening to the example's verdict.

import { choose, launch, open, summary } from "./browser.mjs";

const browser = await launch();
const paths = process.argv.slice(2);
let start = performance.now();
const page = await open(browser);
if (paths.length === 0) {
  await page.click("#example");
} else {
  start = performance.now();
  await choose(page, ...paths);
}
const sentence = await summary(page);
console.log((performance.now() - start) / 1000, sentence);
await browser.close();
