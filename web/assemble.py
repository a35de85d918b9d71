"""Puts the page, its scripts and the checker into one HTML file. `scripts/build-page` runs it.

Usage: assemble.py CHECKER.wasm LICENCES.txt PAGE.html
"""

import base64
import gzip
import hashlib
import html
import json
import re
import sys
from pathlib import Path

WEB = Path(__file__).resolve().parent
SCRIPTS = ["checker.js", "card.js", "page.js"]
EXAMPLE = "certs/v1/cm-curve.json"
MOST_BYTES = 3_000_000


def read(path: str) -> str:
    return (WEB.parent / path).read_text(encoding="utf-8")


def found(pattern: str, path: str) -> str:
    match = re.search(pattern, read(path), re.MULTILINE)
    if match is None:
        sys.exit(f"assemble: {path} does not match {pattern}")
    return match[1]


def conditions() -> dict[str, str]:
    """The requirement of each validity condition, from the tables of the format."""
    tables = read("docs/certificate.md").split("## Validity conditions")[1].split("\n## ")[0]
    rules: dict[str, str] = {}
    for name, rule in re.findall(r"^\| `([a-z-]+)` \| (.*?) \|(?: |$)", tables, re.MULTILINE):
        plain = rule.replace("\\|", "|").replace("`", "")
        rules[name] = f"{rules[name]}. Or: {plain}" if name in rules else plain
    return rules


def allowed(text: str) -> str:
    """The source in a content security policy that allows just this inline text."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def page(checker: bytes, licences: str) -> str:
    values = {name: read(f"web/{name}") for name in [*SCRIPTS, "page.css"]}
    scripts = " ".join(allowed(values[name]) for name in SCRIPTS)
    values["policy"] = (
        f"default-src 'none'; script-src {scripts} 'wasm-unsafe-eval'; worker-src blob:; "
        f"style-src {allowed(values['page.css'])}; img-src data:; base-uri 'none'; form-action 'none'"
    )
    parts = {
        "checker": base64.b64encode(gzip.compress(checker, mtime=0)).decode(),
        "worker": read("web/worker.js"),
        "example": read(EXAMPLE),
        "conditions": conditions(),
    }
    values["parts"] = json.dumps(parts).replace("<", "\\u003c")
    last = found(r"const VERSIONS.* = 1\.\.=(\d+);", "src/certificate/document.rs")
    values["formats"] = f"1 to {last}"
    values["version"] = found(r'^version = "(.*)"', "Cargo.toml")
    values["licences"] = html.escape(licences)
    return re.sub(r"\{\{([\w.]+)\}\}", lambda place: values[place[1]], read("web/page.html"))


def main() -> None:
    checker, licences, target = map(Path, sys.argv[1:])
    whole = page(checker.read_bytes(), licences.read_text(encoding="utf-8")).encode()
    if len(whole) > MOST_BYTES:
        sys.exit(f"assemble: the page has {len(whole)} bytes, and may have {MOST_BYTES}")
    draft = target.with_suffix(".part")
    draft.write_bytes(whole)
    draft.replace(target)


if __name__ == "__main__":
    main()
