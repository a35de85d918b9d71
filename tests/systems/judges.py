"""Runs scripts in the real systems. Each gives a `Value`, or None if the system rejects the script."""

import ast
import builtins
import contextlib
import io
import re
import subprocess
import tempfile
import warnings
from dataclasses import dataclass
from pathlib import Path

from sage.all__sagemath_schemes import AA, QQ, ComplexField, EllipticCurve, QQbar, pari

BITS = 400
COMPLEX = ComplexField(BITS)


@dataclass
class Value:
    """A last value. With neither a polynomial nor a point, it is no number and no curve."""

    shown: str
    polynomial: object = None
    """The minimal polynomial of the number, or of the curve's j."""
    points: tuple = ()
    """Its value. GP gives one for each embedding of a field."""
    tolerance: float = 1e-40


GP_PRELUDE = r"""
default(breakloop, 0); default(realprecision, 300); x; y; a; t;
X = varhigher("X"); Y = varhigher("Y"); T = varhigher("T");
tell(z) = {
  if(type(z) == "t_VEC" && (#z == 2 || #z == 5), z = ellinit(z));
  if(type(z) == "t_VEC" && #z == 16, z = z.j);
  if(type(K) == "t_VEC" && (type(z) == "t_POL" || type(z) == "t_RFRAC"), z = Mod(z, K.pol));
  z = simplify(z);
  if(type(z) == "t_POLMOD" && !#select(c -> type(c) != "t_INT" && type(c) != "t_FRAC" && type(c) != "t_POLMOD", Vec(lift(z))),
    my(f = charpoly(z, T));
    if(#(more = select(v -> v != T, variables(liftall(f)))), f = polresultant(liftall(f), g.mod, variable(g.mod)));
    return(print("@exact ", subst(f, T, 'x))));
  if(type(z) == "t_COL", return(print("@point ", strjoin([Str(real(e), ",", imag(e)) | e <- z], ";"))));
  if(setsearch(["t_COMPLEX", "t_FRAC", "t_INT", "t_QUAD", "t_REAL"], type(z)),
    return(print("@point ", real(z*1.), ",", imag(z*1.))));
  print("@other ", type(z));
}
"""
GP_NAMES = ("u", "v", "w", "uv", "mu", "r", "t", "f", "g", "h", "K", "E")


def in_gp(scripts):
    reset = "; ".join(f"{name} = '{name}" for name in GP_NAMES) + '; print("@@"); "none";'
    text = "".join(f"{reset}\n" + "\n".join(commands) + "\n\ntell(%)\n" for commands in scripts)
    run = {"input": GP_PRELUDE + text, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    printed = subprocess.run(["gp", "-q", "-f", "-s", "400M"], text=True, check=True, **run).stdout
    return [gp_value(part) for part in printed.split("@@\n")[1:]]


def gp_value(printed):
    if any("***" in line and "Warning" not in line for line in printed.splitlines()):
        return None
    kind, _, text = printed.rpartition("@")[2].strip().partition(" ")
    if kind == "exact":
        return Value(text, polynomial=pari(text))
    if kind == "point":
        each = text.replace(" E", "e").split(";")
        return Value(text[:40], points=[COMPLEX(*parts.split(",")) for parts in each])
    return Value(text)


def session(commands, namespace, translate):
    """The value of the last statement, as an interpreter gives it."""
    last = None
    for command in commands:
        for statement in ast.parse(translate(command)).body:
            if isinstance(statement, ast.Expr):
                last = eval(compile(ast.Expression(statement.value), "", "eval"), namespace)
                if last is not None:
                    namespace["__builtins__"]["_"] = last
            else:
                last = exec(compile(ast.Module([statement], []), "", "exec"), namespace)
    return last


def described(value):
    """The `Value` of an object of Sage or Python."""
    if isinstance(value, list | tuple) and len(value) in (2, 5):
        value = EllipticCurve(list(value))
    if hasattr(value, "j_invariant"):
        value = value.j_invariant()
    # Printing a symbolic expression can abort Sage.
    is_symbolic = hasattr(value, "operands")
    shown = "a symbolic expression" if is_symbolic else repr(value)[:80]
    parent = getattr(value, "parent", lambda: None)()
    if isinstance(value, bool):
        return Value(shown)
    if hasattr(value, "absolute_minpoly") and parent not in (QQ, AA, QQbar):
        is_embedded = QQbar.has_coerce_map_from(parent)
        return Value(
            shown, pari(value.absolute_minpoly()), [COMPLEX(QQbar(value))] if is_embedded else []
        )
    try:
        is_float = isinstance(value, float | complex) or re.search(r"\.\d+(?![\d?])", shown)
        is_float = not value.is_exact() if is_symbolic else is_float
        point = COMPLEX(ComplexField(3 * BITS)(value))
        return Value(shown, points=[point], tolerance=1e-9 if is_float else 1e-40)
    except (TypeError, ValueError):
        return Value(shown)


def in_interpreter(scripts, names, translate):

    def run(commands):
        printed = []
        shows = {"print": lambda value: printed.append(value)}
        namespace = {**names, "__builtins__": {**vars(builtins), **shows}}
        try:
            last = session(commands, namespace, translate)
            # What a script prints last is what it shows its user.
            return described(printed[-1] if last is None and printed else last)
        except Exception:
            return None

    with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
        warnings.simplefilter("ignore")
        return [run(commands) for commands in scripts]


def in_python(scripts):
    return in_interpreter(scripts, {}, str)


def in_sage(scripts):
    import sage.all__sagemath_repl
    import sage.all__sagemath_schemes
    import sage.all__sagemath_symbolics as symbolics
    from sage.repl.preparse import preparse

    names = vars(sage.all__sagemath_repl) | vars(sage.all__sagemath_schemes) | vars(symbolics)
    return in_interpreter(scripts, names | {"x": symbolics.SR.var("x")}, preparse)


# Maxima has no function of its own that reads several statements from a string.
MAXIMA_READER = """
(in-package :maxima)
(defun $last_value (text)
  (let ((stream (make-string-input-stream text)) ($% '$none) form)
    (loop while (setq form (mread stream nil)) do (setq $% (meval* (third form))))
    $%))
"""
MAXIMA_PRELUDE = """
display2d: false$ linel: 100000$ fpprec: 150$
tell(z) := (z: rectform(bfloat(z)), print("@point", realpart(z), ",", imagpart(z)))$
"""


def in_maxima(scripts):
    def entry(commands):
        text = "\n".join(commands).replace("\\", "\\\\")
        reset = 'kill(u, v, w, uv, mu, r, t, f)$ print("@@")$'
        return f'{reset} errcatch(tell(last_value("{text}\n")))$\n'

    with tempfile.TemporaryDirectory() as folder:
        reader, calls = Path(folder, "reader.lisp"), Path(folder, "calls.mac")
        reader.write_text(MAXIMA_READER)
        calls.write_text(MAXIMA_PRELUDE + "".join(map(entry, scripts)))
        command = [
            "maxima",
            "--very-quiet",
            "-r",
            f'load("{reader}")$ batchload("{calls}")$ quit()$',
        ]
        run = {
            "stdin": subprocess.DEVNULL,
            "capture_output": True,
            "timeout": 5 + len(scripts) / 20,
        }
        try:
            printed = subprocess.run(command, text=True, check=True, **run).stdout
        except subprocess.TimeoutExpired:
            # Maxima never ends on a few scripts. Halving finds them.
            halves = scripts[: len(scripts) // 2], scripts[len(scripts) // 2 :]
            return in_maxima(halves[0]) + in_maxima(halves[1]) if halves[0] else [None]
    return [maxima_value(part) for part in printed.split("@@")[1:]]


def maxima_value(printed):
    if "@point" not in printed:
        return None
    text = printed.rpartition("@point")[2].split("\n")[0].strip()
    try:
        return Value(
            text[:40], points=[COMPLEX(*text.replace("b", "e").replace(" ", "").split(","))]
        )
    except (TypeError, ValueError):
        return Value(text[:80])
