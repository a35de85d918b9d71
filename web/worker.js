// Runs the checker, which is a WASI program. Its only contact with the world is standard input and output.
"use strict";

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;

/** @param {string} packed */
async function compile(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/**
 * Runs one task in a new instance, so that a trap leaves nothing behind.
 * @param {WebAssembly.Module} module
 * @param {Task} task
 * @param {Uint8Array} file
 * @returns {Promise<Ending>}
 */
async function run(module, task, file) {
  const input = [new TextEncoder().encode(JSON.stringify(task) + "\n"), file];
  const decoder = new TextDecoder();
  let [output, errors, hasEnded] = ["", "", false];
  const memory = () => /** @type {WebAssembly.Memory} */ (instance.exports.memory).buffer;
  /** @type {(at: number, value: number) => number} */
  const store = (at, value) => (new DataView(memory()).setUint32(at, value, true), 0);
  /** @type {(list: number, index: number) => Uint8Array<ArrayBuffer>} */
  const buffer = (list, index) => {
    const [start, length] = new Uint32Array(memory(), list + 8 * index, 2);
    return new Uint8Array(memory(), start, length);
  };

  /** @type {Record<string, (...words: number[]) => number>} */
  const calls = {
    fd_read(_descriptor, list, _count, result) {
      const [target, from] = [buffer(list, 0), input[0].length > 0 ? 0 : 1];
      const chunk = input[from].subarray(0, target.length);
      target.set(chunk);
      input[from] = input[from].subarray(chunk.length);
      postMessage({ event: "read", bytes: file.length - input[1].length });
      return store(result, chunk.length);
    },
    fd_write(descriptor, list, count, result) {
      const chunks = Array.from({ length: count }, (_, index) => buffer(list, index));
      const text = chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join("");
      if (descriptor === 1) {
        const lines = (output + text).split("\n");
        output = lines.pop() ?? "";
        for (const event of lines.map((line) => JSON.parse(line))) {
          if (event.event === "end") hasEnded = true;
          else postMessage(event);
        }
      } else {
        errors += text;
      }
      return store(result, chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    },
    environ_sizes_get: (count, size) => store(count, 0) + store(size, 0),
    environ_get: () => 0,
    random_get: (at, length) => (crypto.getRandomValues(new Uint8Array(memory(), at, length)), 0),
  };
  // The libraries name a few other calls, such as those for threads. Each of them ends the task.
  /** @type {Record<string, WebAssembly.ModuleImports>} */
  const imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] = calls[name] ?? (() => {
      throw new Error(`it called ${name}`);
    });
  }
  const instance = await WebAssembly.instantiate(module, imports);
  try {
    /** @type {() => void} */ (instance.exports._start)();
  } catch (error) {
    errors += ` ${error}`;
  }
  return hasEnded ? { event: "end" } : failure(errors);
}

/**
 * @param {string} message What the checker or the browser said.
 * @returns {Ending}
 */
function failure(message) {
  const isMemory = /memory allocation|allocate memory|out of memory|allocation failed/i.test(message);
  const cause = isMemory ? "The check ran out of memory." : `The checker broke off: ${message.trim().slice(0, 300)}`;
  return { event: "failure", cause };
}

/** @param {MessageEvent<{checker?: string, task: Task, file: ArrayBuffer}>} message */
onmessage = async ({ data }) => {
  try {
    compiled ??= compile(data.checker ?? "");
    postMessage(await run(await compiled, data.task, new Uint8Array(data.file)));
  } catch (error) {
    postMessage(failure(String(error)));
  }
};
