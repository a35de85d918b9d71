"""Seeded short scripts in each system's own grammar, much of which jcert does not accept.

A script is a list of commands, and a command may run over several lines. In a pattern, `E` is an
expression, `A` an operand, `N` a variable that has a value, and `D` a small number.
"""

import re


def words(text):
    return text.split()


class Grammar:
    """Arithmetic with variables. Each list has what is common first, and its `odd_` twin the rest."""

    names = ("u", "v", "w", "uv", "mu", "r", "t")
    operators = ("+", "-", "*", "/")
    power, assign, end, prompts = "^", "=", "", [("", "")]
    forms = ("(E)", "-A", "(E)")
    odd_operators = odd_forms = odd_literals = odd_statements = comments = breaks = ()

    def __init__(self, random):
        self.random, self.pick = random, random.choice

    def rarely(self):
        return self.random.random() < self.oddity

    def fill(self, pattern, depth=1):
        parts = {
            "E": lambda: self.expression(depth),
            "A": lambda: self.operand(depth),
            "N": lambda: self.pick(self.bound or self.names),
            "D": lambda: str(self.random.randint(0, 5)),
        }
        return re.sub(r"(?<![A-Za-z0-9])[EAND](?![A-Za-z])", lambda m: parts[m[0]](), pattern)

    def literal(self):
        number = self.random.randrange(self.pick([4, 10, 100, 4000, 10**22]))
        return self.pick(self.odd_literals).format(number) if self.rarely() else str(number)

    def operand(self, depth):
        if depth > 0 and self.rarely():
            text = self.fill(self.pick(self.odd_forms), depth - 1)
        elif depth > 0 and self.random.random() < 0.3:
            text = self.fill(self.pick(self.forms), depth - 1)
        else:
            text = self.pick(self.bound) if self.bound and self.pick([0, 1]) else self.literal()
        while self.random.random() < 0.12:
            text += self.power + self.pick(["2", "3", "-1", "0", "-2", "(1+1)", "+2", "- 1"])
        return text

    def expression(self, depth):
        text = self.operand(depth)
        for _ in range(self.pick([0, 0, 1, 1, 2])):
            sign = self.pick(self.odd_operators if self.rarely() else self.operators)
            gaps = [self.pick(self.breaks) if self.rarely() else self.pick(["", " "]) for _ in "ab"]
            if sign[:1].isalpha():
                gaps = [gap or " " for gap in gaps]
            text += gaps[0] + sign + gaps[1] + self.operand(depth)
        return text

    def statement(self):
        if self.rarely():
            return self.fill(self.pick(self.odd_statements))
        name, value = self.pick(self.names), self.expression(1)
        if self.bound and self.pick([0, 1, 1]):
            value += " + " + self.bound[-1]
        self.bound.append(name)
        return f"{name}{self.pick(['', ' '])}{self.assign} {value}"

    def statements(self):
        """The statements of one script. The last has no name, and most use every variable."""
        lines = [self.statement() for _ in range(self.pick([0, 0, 1, 1, 2, 3]))]
        uses = [f"{name} {self.pick('+-*')} " for name in dict.fromkeys(self.bound)]
        uses = uses if self.pick([0, 1, 1, 1]) else []
        return [*lines, "".join(uses) + self.expression(2)]

    def script(self):
        """The commands, and the text that a user would paste."""
        self.bound, self.oddity, commands = [], self.pick([0, 0.04, 0.04, 0.12]), []
        for statement in self.statements():
            if commands and self.pick([0, 1]):
                commands[-1] += "; " + statement
            else:
                commands.append(statement)
        commands = [self.finished(command) for command in commands]
        first, further = self.pick(self.prompts)
        return commands, "\n".join(first + each.replace("\n", "\n" + further) for each in commands)

    def finished(self, command):
        return command + self.end + (self.fill(self.pick(self.comments)) if self.rarely() else "")


class Gp(Grammar):
    prompts = (("", ""), ("? ", ""), ("gp > ", ""), ("(12:30) gp > ", ""))
    odd_operators = words(r"\ \ \/ % << >> == != < > <= >= && || & ** -- ++ +- --- // =")
    odd_operators += ["", "- -"]
    odd_literals = (
        "0x{:X}",
        "0X{:x}",
        "0b{:b}",
        "00{}",
        "{}.",
        "{}e0",
        "1 {}",
        "{}\\\n0",
        "%",
        "I",
    )
    forms = (*Grammar.forms, "sqrt(D - D/3)", "(D - 3)^(1/3)", "sqrtn(D - 3, 3)")
    odd_forms = (
        *("D!", "D#", "D #", "!A", "#[E, E]", "#N", "# N", '#"ab"', "#digits(D)", "[E, E][1]"),
        *("N[1]", "N(E)", "N(D)", "f(E)", "N++", "N--", "(N = E)", "(N += D)", "{E}", "A~", "A'"),
        *("abs(E)", "floor(E)", "sqr(E)", "gcd(A, A)", "shift(A, D)", "if(E, A, A)", "max(A, A)"),
        *(
            "(t -> E)(A)",
            "sum(t = 1, D, E)",
            "Mod(A, 7)",
            "lift(Mod(D, 3))",
            "(print(E) + 1)",
            "'N",
        ),
        *(
            "0*foo",
            "%1",
            "%`",
            "exp(2*Pi*I/3)",
            "cos(Pi/5)",
            "conj(E)",
            "(D - 4)^(2/3)",
            "A^(N*0 + 2)",
            "+A",
        ),
        *("polisclass(x + D)", 'eval("D")', "D\\sqrt(4)", "D\\N", "D\\(E)", "quadgen(5)"),
    )
    odd_statements = (
        *("N += E", "N -= E", "N *= E", "N /= E", "N \\= E", "N %= E", "N <<= D", "N++", "N--"),
        *("f(t) = E", "f(t) = t^3", "f = t -> E", "(f(t) = t*E)", "N = N = E", "[u, v] = [E, E]"),
        *(
            "N = [E, E]",
            "N == E",
            "E",
            "E",
            "my(u = E)",
            "for(t = 1, D, N++)",
            "N =\nE",
            "print(N)",
        ),
    )
    comments = (" \\\\ a note", " \\\\ + E", "\\\\E", " /* E */", " /* a\nnote */", ";", " \\\\")
    breaks = ("\\\n", " \\\n  ", "\n", "\n ", " /* a note */ ", "\t")


class Python(Grammar):
    power, prompts = "**", ((">>> ", "... "), ("In [3]: ", "   ...: "))
    operators = ("+", "-", "*", "+", "-", "*", "/")
    odd_operators = words("// // % ^ ^ & | << >> == != < > <= and or is @ -- +- --- , =")
    odd_operators += ["", "if u else", "is not"]
    odd_literals = ("0x{:X}", "0b{:b}", "0o{:o}", "{:_}", "1_{}", "{}.", "{}e0", "{}j", "_", "True")
    odd_forms = (
        *("~A", "(not A)", "[E, E][1]", "(E, E)[0]", "(E,)", "{E}", "N[0]", "N(E)", "f(E)", "+A"),
        *("abs(E)", "pow(A, D)", "pow(A, D, 7)", "pow(A, -1)", "int(E)", "round(E)", "min(A, A)"),
        *("divmod(A, A)[0]", "(lambda t: E)(A)", "(N := E)", "complex(A, A)", "len('ab')", "0*foo"),
        *("(\n E)", "(E\n // D)", "(E # a note\n + A)", "(print(E) + 1)", "A.real", "sum([E, E])"),
    )
    odd_statements = (
        *("N += E", "N -= E", "N *= E", "N //= E", "N &= E", "N |= E", "N ^= E", "N **= D", "E"),
        *("f = lambda t: E", "N = N = E", "u, v = E, E", "N = E, E", "N = [E, E]", "N == E", "E"),
        *("del N", "N: int = E", "print(N)", "_ = E"),
    )
    comments = (" # a note", " # + E", "#E", " #= a =# + D", ";", "  #", " # // D")
    breaks = (" \\\n", " \\\n  ", "\n", "\t")


class Sage(Python):
    power, prompts = "^", (("", ""), ("sage: ", "....: "))
    operators = Grammar.operators
    odd_operators = (*Python.odd_operators, "^^", "**", "\\")
    odd_literals = (*Python.odd_literals, "{}r", "{}R", "{}L", "{}jr", "0{}", "I", "{}.sqrt()")
    forms = (*Grammar.forms, "sqrt(D - D/3)", "(D - 3)^(1/3)", "Integer(A)", "QQ(E)")
    odd_forms = (
        *Python.odd_forms,
        *("AA(A)^(1/3)", "AA(-A)^(1/3)", "QQbar(-A)^(1/3)", "AA(A).sqrt()", "(-A).nth_root(3)"),
        *("real_nth_root(-A, 3)", "Rational(A, D)", "Rational((A, D))", "ZZ(E)", "QQ((A, D))"),
        *("SR(E)", "floor(E)", "factorial(D)", "D.factorial()", "exp(2*pi*I/3)", "cos(pi/5)"),
        *(
            "golden_ratio",
            "(x + D)(A)",
            "[D..D][0]",
            "(D - 4)^(2/3)",
            "A^(N*0 + 2)",
            "Integer(11, 2)",
            "QQ([A])",
        ),
    )
    odd_statements = (*Python.odd_statements, "f(t) = t^3", "f(t) = E", "f = x^2 + D", "N ^^= D")


class Maxima(Grammar):
    assign, end, prompts = ":", ";", (("", ""), ("(%i1) ", ""))
    odd_operators = words("** ^^ . = # < > and or -- +- , : $")
    odd_literals = ("{}.", "{}b0", "{}d0", "00{}", "%", "%i", "%phi", "{}\\\n0")
    forms = (*Grammar.forms, "sqrt(D - D/3)", "(D - 3)^(1/3)")
    odd_forms = (
        *("D!", "D!!", "[E, E][1]", "N[1]", "N(E)", "f(E)", "'N", "{E}", "(E, E)", "(N: E)", "+A"),
        *("abs(E)", "floor(E)", "mod(A, 7)", "quotient(A, 3)", "exp(2*%pi*%i/3)", "cos(%pi/5)"),
        *(
            "%e^(%pi*%i)",
            "(-A)^(2/3)",
            "A^(N*0 + 2)",
            "0*foo",
            "(print(E) + 1)",
            "(if A > 0 then A else A)",
        ),
    )
    odd_statements = (
        "N = E",
        "f(t) := E",
        "N :: E",
        "N: N: E",
        "[u, v]: [E, E]",
        "E",
        "N: E$ N: N",
    )
    comments = (" /* a note */", " /* E */")
    breaks = ("\n", "\n ", " /* a note */ ", "\t")
