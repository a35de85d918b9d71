// What is shown for one certificate. Text from a file only ever becomes a text node.
/* exported Card */
"use strict";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * The text with its control and invisible characters spelled out, as the command prints them.
 * @param {string} text
 */
function inert(text) {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

/**
 * The command that verifies the file, quoted for a shell.
 * @param {string} path
 */
function command(path) {
  const word = inert(path.startsWith("-") ? `./${path}` : path);
  return `jcert verify ${/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`}`;
}

class Card {
  /** It gets `data-verdict` when the verdict is known, and not before. */
  node = element("article", "");
  #proof = element("div", "proof");
  #hasProof = false;
  #source;
  #index;
  #place;
  #digest;

  /**
   * @param {Source} source
   * @param {number} index How many certificates stand before it in the source.
   * @param {Started} [started] Absent if the source could not be read as far as that.
   */
  constructor(source, index, started) {
    this.#source = source;
    this.#index = index;
    this.#place = inert(source.name) + (started && started.line > 1 ? `, line ${started.line}` : "");
    this.#digest = started?.digest;
    this.node.append(element("h2", "", "Checking…", " ", element("span", "", this.#place)));
  }

  get verdict() {
    return this.node.dataset.verdict;
  }

  /**
   * @param {string} verdict
   * @param {string} title
   * @param {...Node} body
   */
  #show(verdict, title, ...body) {
    this.node.replaceChildren(element("h2", "", title, " ", element("span", "", this.#place)), ...body);
    if (this.#digest) this.node.append(element("p", "fine", "SHA-256 of the certificate: ", element("code", "", this.#digest)));
    this.node.dataset.verdict = verdict;
  }

  /** @param {Accepted | Rejected} report */
  conclude(report) {
    if (report.verdict === "valid") this.#accept(report);
    else if (report.verdict === "invalid") this.#reject(report);
    else if (report.condition === "version") {
      this.giveUp(`This page cannot read its format: ${report.reason}. A later format needs a later release of jcert.`);
    } else {
      const what = report.condition === "limit" ? "It is past a limit of the checker" : "No certificate could be read here";
      this.#show("undecided", "Undecided", element("p", "", `${what}: ${report.reason}.`));
    }
  }

  /** @param {string} cause */
  giveUp(cause) {
    const advice = element("p", "", "With jcert installed, this command finishes the job: ", element("code", "", command(this.#source.path)));
    this.#show("undecided", "Undecided", element("p", "", cause), advice);
  }

  /** @param {Accepted} report */
  #accept({ theorem, premise, label }) {
    const body = [element("p", "theorem", theorem)];
    if (premise) body.unshift(element("p", "notice", premise));
    if (label) body.push(element("p", "fine", "The author's label, which is not checked: ", element("bdi", "", label)));
    this.#show("valid", premise ? "Valid, with a premise" : "Valid", ...body);

    const details = element("details", "", element("summary", "", "The argument, and a picture"), this.#proof);
    const checker = new Checker();
    details.ontoggle = () => (details.open ? this.#fetchProof(checker) : checker.stop(""));
    this.node.append(details);
  }

  /** @param {Rejected} report */
  #reject({ condition, reason }) {
    const failed = element("p", "", "The condition ", element("code", "", condition ?? ""), ` fails: ${reason}.`);
    const meaning = element("p", "", "So this file does not prove its statement. It may have been damaged or changed since it was written.");
    const rule = element("p", "fine", `The rule, in the notation of jcert's docs/certificate.md: ${parts.conditions[condition ?? ""]}.`);
    this.#show("invalid", "Invalid", failed, meaning, rule);
  }

  /** @param {Explained} report */
  explain({ paragraphs, picture }) {
    // An image runs no script and loads nothing, whatever its SVG holds.
    const image = element("img", "");
    image.alt = "A picture of the points that the statement is about";
    image.src = `data:image/svg+xml,${encodeURIComponent(picture)}`;
    const written = paragraphs.map(([title, text]) =>
      title ? element("p", "", element("strong", "", `${title}. `), text) : element("p", "fine", text));
    this.#proof.replaceChildren(...written, image);
    this.#hasProof = true;
  }

  /**
   * Only a certificate that has been checked can be explained, so this checks it again.
   * @param {Checker} checker
   */
  async #fetchProof(checker) {
    if (this.#hasProof) return;
    this.#proof.replaceChildren(element("p", "", "The argument is being written out. Close this to stop."));
    let isSame = false;
    const cause = await checker.run({ skip: this.#index, take: 1, check: true, explain: 1 }, this.#source.content, (report) => {
      if (report.event === "certificate") isSame = report.digest === this.#digest;
      if (report.event === "proof" && isSame) this.explain(report);
    });
    if (cause === "") return;
    checker.stop("");
    if (!this.#hasProof) this.#proof.replaceChildren(element("p", "", cause ?? "The file has changed since it was checked."));
  }
}
