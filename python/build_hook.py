"""Builds the command with Cargo, and puts it and the licences of its libraries into the wheel."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PREAMBLE = """\
The jcert binary in this package is linked statically with the libraries below, and in a manylinux
wheel with the GNU C Library too. That library, GMP, MPFR, FLINT, Arb and their Rust bindings are
under the GNU Lesser General Public License, so you may change them and link jcert again. jcert's
source is what is needed for that: its Cargo.lock names the version of each crate, the crates
gmp-mpfr-sys, flint-sys and arb-sys hold the source of the C libraries, and `cargo build --release`
makes the binary. Set JCERT_COMMAND to make this package use your build.
"""


def cargo(root: str, *arguments: str) -> str:
    """What Cargo prints. It runs in the checkout, whose .cargo/ makes the binary portable."""
    if shutil.which("cargo") is None:
        raise RuntimeError("building jcert needs Rust, gcc, make and m4: see docs/install.md")
    command = ["cargo", "--locked", *arguments]
    return subprocess.run(command, cwd=root, check=True, stdout=subprocess.PIPE, text=True).stdout


def host() -> str:
    """The Rust target of this machine."""
    return subprocess.check_output(["rustc", "-vV"], text=True).split("host: ")[1].split()[0]


def build(root: str, static: bool, foreign: str | None) -> str:
    """The path of the release binary. A static one needs no C library where it runs."""
    flags = [f"--target={foreign}", "--features=gmp-mpfr-sys/force-cross"] if foreign else []
    flags += ["--", "-Ctarget-feature=+crt-static"] if static else []
    printed = cargo(
        root,
        "rustc",
        "--release",
        "--bin=jcert",
        "--message-format=json-render-diagnostics",
        *flags,
    )
    paths = [json.loads(line).get("executable") for line in printed.splitlines()]
    return str(next(filter(None, paths)))


def notices(root: str, target: str) -> str:
    """The libraries in the binary, and their licences."""
    command = [sys.executable, "-X", "utf8", str(Path(root, "scripts/list-licences")), target]
    return f"{PREAMBLE}\n{subprocess.check_output(command, encoding='utf-8')}"


class CommandHook(BuildHookInterface):  # type: ignore[type-arg]
    """Adds the binary as the command. The package finds it there."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.folder = Path(tempfile.mkdtemp())
        binary, listed = self.folder / "jcert", self.folder / "THIRD-PARTY-NOTICES"
        static = os.environ.get("JCERT_STATIC") == "1"
        # scripts/build-wheel sets this, with the compilers, for another processor.
        foreign = os.environ.get("JCERT_TARGET")
        strip = os.environ.get("STRIP", "strip")
        subprocess.run([strip, "-o", binary, build(self.root, static, foreign)], check=True)
        listed.write_text(notices(self.root, foreign or host()))
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        if foreign:
            platform = "linux_" + foreign.split("-")[0]
        if static:
            platform = platform.replace("linux", "manylinux_2_17")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")
        build_data["shared_scripts"][str(binary)] = "jcert"
        build_data["extra_metadata"][str(listed)] = listed.name

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self.folder)
