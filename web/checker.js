// The page's side of a worker that runs the checker.
/* exported Checker */
"use strict";

/** @type {Parts} */
const parts = JSON.parse(document.getElementById("parts")?.textContent ?? "");
const workerAddress = URL.createObjectURL(new Blob([parts.worker], { type: "text/javascript" }));

/** Runs one task at a time. */
class Checker {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((cause: string | null) => void) | undefined} */
  #finish;

  /**
   * Passes each event to `listen`, and gives the cause if the task ends early.
   * @param {Task} task
   * @param {Blob} content
   * @param {(report: News) => void} listen
   * @returns {Promise<string | null>}
   */
  run(task, content, listen) {
    return new Promise((resolve) => {
      /** @param {string | null} cause */
      const finish = (cause) => {
        if (this.#finish === finish) this.#finish = undefined;
        resolve(cause);
      };
      const isCurrent = () => this.#finish === finish;
      this.#finish = finish;
      const start = async () => {
        const file = await content.arrayBuffer();
        if (!isCurrent()) return;
        const checker = this.#worker ? undefined : parts.checker;
        this.#worker ??= new Worker(workerAddress);
        /** @param {MessageEvent<News | Ending>} message */
        this.#worker.onmessage = ({ data }) => {
          if (!isCurrent()) return;
          if (data.event === "end") finish(null);
          else if (data.event === "failure") this.stop(data.cause);
          else listen(data);
        };
        this.#worker.onerror = () => isCurrent() && this.stop("The browser could not run the checker.");
        this.#worker.postMessage({ checker, task, file }, [file]);
      };
      start().catch((error) => isCurrent() && this.stop(`The check could not start: ${error}`));
    });
  }

  /**
   * Ends the task at once, and frees its memory.
   * @param {string} cause
   */
  stop(cause) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish?.(cause);
  }
}
