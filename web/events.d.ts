// What the page, its worker and `src/page.rs` say to each other.

/** What to do with the certificates of a file. `src/page.rs` describes the keys. */
interface Task {
  skip: number;
  take: number | null;
  check: boolean;
  explain: number;
}

/** The events that follow are about this certificate. It has no digest if it could not be read. */
interface Started { event: "certificate"; line: number; digest: string | null }
interface Staged { event: "stage"; name: string; done: number; total: number }
interface Accepted { event: "verdict"; verdict: "valid"; theorem: string; premise: string | null; label: string | null }
interface Rejected { event: "verdict"; verdict: "invalid" | "undecided"; condition: string | null; reason: string }
/** Each paragraph is a title and a text. The picture is SVG. */
interface Explained { event: "proof"; paragraphs: [string, string][]; picture: string }
/** So many bytes of the file have been read. */
interface Advanced { event: "read"; bytes: number }
type News = Started | Staged | Accepted | Rejected | Explained | Advanced;
/** The last event of a task. */
type Ending = { event: "end" } | { event: "failure"; cause: string };

/** What `scripts/build-page` puts into the page. */
interface Parts {
  /** The checker as WebAssembly, gzipped and in base 64. */
  checker: string;
  /** The source of `worker.js`. */
  worker: string;
  example: string;
  /** What each validity condition requires. */
  conditions: Record<string, string>;
}

/** A file or a pasted text. */
interface Source {
  name: string;
  /** The name under which the command would read it. */
  path: string;
  content: Blob;
}
