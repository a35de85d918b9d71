"""Runs scripts in the real systems. Each gives a `Value`, or None if the system rejects the script."""

import ast
import contextlib
import io
import subprocess
import warnings
from dataclasses import dataclass

from sage.all__sagemath_schemes import AA, QQ, QQbar, ComplexField, EllipticCurve, pari

BITS = 400
COMPLEX = ComplexField(BITS)


@dataclass
class Value:
    """A last value. With neither a polynomial nor a point, it is no number and no curve."""

    shown: str
    polynomial: object = None
    """The minimal polynomial of the number, or of the curve's j."""
    point: object = None
    tolerance: float = 1e-40


GP_PRELUDE = r"""
default(breakloop, 0); default(realprecision, 300); x; y; a; t;
tell(z) = {
  if(type(z) == "t_VEC" && (#z == 2 || #z == 5), z = ellinit(z));
  if(type(z) == "t_VEC" && #z == 16, z = z.j);
  if(type(K) == "t_VEC" && (type(z) == "t_POL" || type(z) == "t_RFRAC"), z = Mod(z, K.pol));
  z = simplify(z);
  if(type(z) == "t_POLMOD" && !#select(c -> type(c) != "t_INT" && type(c) != "t_FRAC" && type(c) != "t_POLMOD", Vec(lift(z))),
    my(f = charpoly(z, 'T));
    if(#(more = select(v -> v != 'T, variables(f))), f = polresultant(liftall(f), g.mod, variable(g.mod)));
    return(print("@exact ", subst(f, 'T, 'x))));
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
        return Value(text[:40], point=COMPLEX(*text.replace(" E", "e").split(",")))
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
    shown, parent = repr(value)[:80], getattr(value, "parent", lambda: None)()
    if isinstance(value, bool):
        return Value(shown)
    if isinstance(value, float | complex) or "Complex" in type(value).__name__:
        return Value(shown, point=COMPLEX(value), tolerance=1e-9)
    if hasattr(value, "absolute_minpoly") and parent not in (QQ, AA, QQbar):
        is_embedded = QQbar.has_coerce_map_from(parent)
        return Value(shown, pari(value.absolute_minpoly()), COMPLEX(QQbar(value)) if is_embedded else None)
    try:
        return Value(shown, point=COMPLEX(ComplexField(3 * BITS)(value)))
    except (TypeError, ValueError):
        return Value(shown)


def in_interpreter(scripts, names, translate):
    import builtins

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


def in_maxima(scripts):
    """Each script is a string for `batch`, so that a syntax error costs no other."""
    prelude = "display2d: false$ linel: 100000$ fpprec: 150$\n"
    prelude += "tell(z) := (z: rectform(bfloat(z)), print(\"@point\", realpart(z), \",\", imagpart(z)))$\n"

    def entry(commands):
        text = "\n".join(commands).replace("\\", "\\\\").replace('"', '\\"')
        return (
            f'kill(u, v, w, uv, mu, r, t, f)$ print("@@")$ stream: make_string_input_stream("{text}\n")$\n'
            'errcatch(tell(last_value(stream)))$\n'
        )

    # Maxima has no function of its own that reads several statements from a string.
    prelude += (
        ":lisp (defun $last_value (s) (let ((*mread-prompt* \"\") ($% '$none) form)"
        " (loop while (setq form (mread s nil)) do (setq $% (meval* (third form)))) $%))\n"
        "load(stringproc)$\n"
    )
    text = prelude + "".join(map(entry, scripts))
    printed = subprocess.run(["maxima", "--very-quiet"], input=text, capture_output=True, text=True, check=True)
    return [maxima_value(part) for part in printed.stdout.split("@@")[1:]]


def maxima_value(printed):
    if "@point" not in printed:
        return None
    text = printed.rpartition("@point")[2].strip()
    try:
        return Value(text[:40], point=COMPLEX(*text.replace("b", "e").replace(" ", "").split(",")))
    except (TypeError, ValueError):
        return Value(text[:80])
