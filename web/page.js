// Takes files and text from the user, checks them in order, and sums the verdicts up.
"use strict";

/** So many certificates of a run are explained at once. The others are when they are opened. */
const EXPLAINED = 20;
const GROUP = 50;
const STOPPED = "The check was stopped before it had finished with this certificate.";

/** @param {string} id */
const part = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
/** @param {number} count */
const spelled = (count) => count.toLocaleString("en");

/** The check of what the user gave at one time. A new one takes its place. */
class Run {
  /** @type {Card[]} */
  #cards = [];
  #checker = new Checker();
  #premises = 0;
  #bytesDone = 0;
  /** @type {"checking" | "stopped" | "replaced"} */
  #state = "checking";

  /** @param {"stopped" | "replaced"} state */
  interrupt(state) {
    if (this.#state === state) return;
    this.#state = state;
    this.#checker.stop(STOPPED);
  }

  /** @param {Source[]} sources */
  async check(sources) {
    part("results").replaceChildren();
    part("summary").textContent = part("stage").textContent = "";
    part("results").className = "";
    [part("running").hidden, part("filter").hidden, part("only-others").checked] = [false, true, false];
    part("progress").removeAttribute("value");
    const total = sources.reduce((sum, source) => sum + source.content.size, 0);
    for (const source of sources) {
      await this.#checkSource(source, total);
      if (this.#state === "replaced") return;
      this.#bytesDone += source.content.size;
    }
    this.#checker.stop("");
    this.#sumUp();
  }

  /** @param {Card} card */
  #add(card) {
    if (this.#cards.length % GROUP === 0) part("results").append(element("div", "group"));
    part("results").lastElementChild?.append(card.node);
    this.#cards.push(card);
    return card;
  }

  /**
   * Gives each certificate of the source a card with a verdict. After a trap it goes on with the next
   * one, and after a stop it only names the rest.
   * @param {Source} source
   * @param {number} total The bytes of all sources.
   */
  async #checkSource(source, total) {
    const first = this.#cards.length;
    for (;;) {
      const [skip, check] = [this.#cards.length - first, this.#state === "checking"];
      const task = { skip, take: null, check, explain: Math.max(0, EXPLAINED - this.#cards.length) };
      const cause = await this.#checker.run(task, source.content, (report) => {
        const card = this.#cards[this.#cards.length - 1];
        if (report.event === "certificate") {
          const added = this.#add(new Card(source, this.#cards.length - first, report));
          if (!check) added.giveUp(STOPPED);
          part("stage").textContent = `Checking certificate ${spelled(this.#cards.length)}.`;
        } else if (report.event === "verdict") {
          card.conclude(report);
          if (report.verdict === "valid" && report.premise) this.#premises += 1;
        } else if (report.event === "proof") {
          card.explain(report);
        } else if (report.event === "stage") {
          const share = report.total > 0 ? `, ${spelled(report.done)} of ${spelled(report.total)}` : "";
          part("stage").textContent = `Checking certificate ${spelled(this.#cards.length)}: ${report.name}${share}.`;
        } else if (this.#cards.length > 1) {
          part("progress").setAttribute("value", String((this.#bytesDone + report.bytes) / total));
        }
      });
      if (cause === null || this.#state === "replaced") return;
      const hasAdvanced = this.#cards.length - first > skip;
      const last = this.#cards[this.#cards.length - 1];
      if (hasAdvanced && !last.verdict) last.giveUp(cause);
      if (!hasAdvanced && cause !== STOPPED) {
        this.#add(new Card(source, skip)).giveUp(skip > 0 ? `${cause} The rest of the file was not read.` : cause);
        return;
      }
    }
  }

  #sumUp() {
    const count = (/** @type {string} */ verdict) => this.#cards.filter((card) => card.verdict === verdict).length;
    const [all, valid] = [this.#cards.length, count("valid")];
    const counts = ["valid", "invalid", "undecided"].filter(count).map((verdict) => `${spelled(count(verdict))} ${verdict}`);
    let summary = `Not everything is proved: ${counts.join(", ")}.`;
    if (valid === 0) summary = `Nothing is proved: ${counts.join(", ")}.`;
    else if (valid === all) summary = all === 1 ? "The certificate is valid." : `All ${spelled(all)} certificates are valid.`;
    if (this.#premises > 0) {
      const [subject, verb] = all === 1 ? ["It", "has"] : [spelled(this.#premises), this.#premises === 1 ? "has" : "have"];
      summary += ` ${subject} ${verb} a premise, which is shown below.`;
    }
    const wasOnStop = document.activeElement === part("stop");
    [part("running").hidden, part("filter").hidden] = [true, valid === 0 || valid === all];
    part("summary").textContent = summary;
    if (wasOnStop) part("summary").focus();
  }
}

/** @type {Run | undefined} */
let current;

/** @param {Source[]} sources */
function start(sources) {
  if (sources.length === 0) return;
  current?.interrupt("replaced");
  current = new Run();
  void current.check(sources);
}

/** @param {FileList | null | undefined} files */
function startFiles(files) {
  start(Array.from(files ?? [], (file) => ({ name: file.name, path: file.name, content: file })));
}

/** @type {(name: string, text: string) => void} */
const startText = (name, text) => start([{ name, path: "certificate.json", content: new Blob([text]) }]);

part("files").onchange = () => {
  startFiles(part("files").files);
  // Otherwise choosing the same file again would do nothing.
  part("files").value = "";
};
part("example").onclick = () => startText("The example", parts.example);
part("check").onclick = () => startText("The pasted text", part("pasted").value);
part("stop").onclick = () => current?.interrupt("stopped");
part("only-others").onchange = () => part("results").classList.toggle("only-others", part("only-others").checked);

document.onpaste = (event) => {
  const [files, text] = [event.clipboardData?.files, event.clipboardData?.getData("text")];
  if (!files?.length && !text) return;
  // A long text would take the browser many seconds to lay out in the box.
  if (event.target !== part("pasted") || !text || text.length > 100_000) {
    event.preventDefault();
    if (files?.length) startFiles(files);
    else startText("The pasted text", text ?? "");
  }
};
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  const text = event.dataTransfer?.getData("text");
  if (event.dataTransfer?.files.length) startFiles(event.dataTransfer.files);
  else if (text) startText("The dropped text", text);
};
