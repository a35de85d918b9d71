"""Seeded scripts with number fields, towers, embeddings and curves, for GP and for Sage."""

from grammars import Gp, Sage

QUADRATIC = (5, 2, -1, -3, 20, -7, 12, -4, 13, 45)


class Fields:
    """What the two grammars share. `gens` holds the spellings of the generators so far."""

    def small(self):
        return self.pick([-7, -3, -2, -1, 1, 2, 3, 5, 12])

    def polynomial(self, x):
        lead = self.pick([""] * 12 + ["2*", "1/2*"])
        middle = self.pick(["", "", f" + {x}", f" - 3*{x}"])
        return f"{lead}{x}^{self.pick([2, 2, 3])}{middle} - {self.small()}"

    def element(self):
        def term():
            return f"{self.small()}*{self.pick(self.gens)}{self.pick(['', '', '^2', '^3', '^-1'])}"

        text = f"{term()} + {term() if self.pick([0, 1]) else self.small()}"
        is_plain = self.random.random() < 0.85
        return text if is_plain else self.pick(self.wrappers).format(text, term())

    def coefficients(self):
        entries = [self.element() if self.pick([0, 1]) else self.small() for _ in range(5)]
        return "[" + ", ".join(map(str, entries[: self.pick([2, 5])])) + "]"

    def statements(self):
        self.gens, self.oddity = [], self.oddity / 4
        lines = self.field()
        if self.random.random() < 0.2:
            lines.append(f"u = {self.element()}")
            # A polynomial of GP belongs to no field, so only Sage's can outlive theirs.
            lines += self.field() if isinstance(self, Sage) and self.pick([0, 0, 1]) else []
            self.gens += ["u", "u"]
        if self.pick([0, 1]):
            return [*lines, self.element()]
        curve = self.pick(self.curves).format(
            self.coefficients(), self.element(), self.element(), self.top
        )
        ending = self.pick(self.endings)
        return [*lines, f"E = {curve}", ending] if ending else [*lines, curve]


class GpFields(Fields, Gp):
    wrappers = ("({})^2", "1/({})", "({})/({})", "({})*({})", "sqrt({})", "({})^(1/3)", "lift({})")
    wrappers += ("conj({})", "norm({})", "({}) \\ 2", "({}) % 3", "trace({})", "({})^0")
    curves = ("ellinit({0}, {3})", "ellinit({0}, {3})", "ellinit({0})", "ellinit([{1}], {3})")
    curves += ("ellinit(ellfromj({1}), {3})", "ellinit({0}, 1)", "ellinit(ellinit({0}), {3})")
    curves += ("ellinit(ellfromeqn(X^3 + ({1})*Y^3 + X*Y - 1))", "ellinit({0}, 7)")
    endings = ("", "", "E", "E.j", "E.j + 1", "E.disc", "E[13]", "elltwist(E, 5)", "E.a4")

    def field(self):
        y, kind, self.top = self.pick(["y", "y", "a", "t"]), self.random.randrange(10), "K"
        f, d = self.polynomial(y), self.pick([5, 8, -3, -4, 12, -7, 13, 20, 45])
        f = self.pick([f, f, f, f"{y}^2 - {d}", f"polcyclo({self.pick([3, 5, 8, 12])}, '{y})"])
        f = self.pick([f, f, f, f"quadpoly({d}, '{y})", f"Polrev([-{d}, 1, 1], '{y})"])
        if kind < 5:
            flag = self.pick(["", "", "", ", 0", ", 1", ", 2", ", 3", ", 4"])
            self.gens += [y, y, self.pick([y, f"Mod({y}, K.pol)", f"Mod({y}, {f})"])]
            return [f"K = {self.pick(['nfinit', 'nfinit', 'bnfinit'])}({f}{flag})"]
        self.top = "1"
        if kind < 7:
            self.gens += ["g", f"Mod({y}, {f})"]
            return [f"g = Mod({y} + {self.pick([0, 0, 1])}, {f})"]
        if kind < 8:
            self.gens += ["g", self.pick([f"quadgen({d})", "I", f"sqrt({d})"])]
            return [f"g = quadgen({d})"]
        self.gens += ["g", "h", "h"]
        return [f"g = Mod({y}, {f})", f"h = Mod(x, x^2 - {self.pick(['g', 'g - 1', '7*g^0'])})"]


class SageFields(Fields, Sage):
    wrappers = ("({})^2", "1/({})", "({})/({})", "({})*({})", "sqrt({})", "({})^(1/3)", "K({})")
    wrappers += ("(({})^2).sqrt()", "(({})^3)^(1/3)", "({}).norm()", "({}).conjugate()", "({})[0]")
    wrappers += ("QQbar({})", "({}) // 2", "({})^0", "(({})^3).nth_root(3)", "({}) + I", "({})(2)")
    curves = ("EllipticCurve({0})", "EllipticCurve({3}, {0})", "EllipticCurve(j={1})")
    curves += ("EllipticCurve_from_j({1})", "EllipticCurve({0}).change_ring({3})")
    curves += ("EllipticCurve_from_c4c6({1}, {2})", "EllipticCurve({0}).quadratic_twist(5)")
    endings = ("", "", "E", "E.j_invariant()", "E.j_invariant() + 1", "E.discriminant()", "E.a4()")

    def field(self):
        a, d, f = self.pick(["a", "a", "w", "i", "z"]), self.pick(QUADRATIC), self.polynomial("x")
        n, place = self.pick([3, 4, 5, 6, 8, 12]), self.pick(["1", "-1", "2.2", "I", "-I", "1 - I"])
        ring = self.pick([[], [], ["R.<x> = QQ[]"], ["x = polygen(QQ)"]])
        calls = [
            *(f"NumberField({f}", f"NumberField({f}", f"QuadraticField({d}", f"QuadraticField({d}"),
            *(f"CyclotomicField({n}", f"QuadraticField({d}/{self.pick([3, 4, 5])}"),
        ]
        call, self.top = self.pick(calls), "K"
        option = self.pick(["", "", "", f", embedding={place}", ", check=False"])
        made = self.pick(["QQ", "QQ", "ZZ"]) + self.pick(
            [f"[sqrt({d})]", f"[sqrt({d})/2]", "[AA(5).sqrt()/2]", "[I]", "[2^(1/3) + 1]"]
        )
        self.gens += [a, a, a, self.pick([a, "K.0", "K.gen()", "K.1", "K([1, 2])", "K.gen(0)"])]
        lines = self.pick(
            [
                *[[f"K.<{a}> = {call}{option})"]] * 5,
                [f"K = {call}, '{a}'{option})", f"{a} = K.gen()"],
                [f"K = {call}, names=('g',))", f"{a} = K.0"],
                [f"K.<{a}> = {made}"],
                [f"K.<{a}{self.pick(['', ', c'])}> = NumberField([{f}, x^2 - 11])"],
                ["R.<x> = QQ[]", f"K.<{a}> = R.quotient({f})"],
            ]
        )
        if self.random.random() < 0.3:
            g, self.top = self.pick([f"t^2 - {a}", "t^2 - 11", f"t^2 + t + {a} - 4"]), "L"
            lines += [
                "S.<t> = K[]",
                self.pick([f"L.<b> = K.extension({g})", f"L.<b> = NumberField({g})"]),
            ]
            self.gens += [
                "b",
                "b",
                self.pick(["L.0", "L.1", "L.gen()", "L.gen(1)", f"L([{a}, 2])"]),
            ]
        return ring + lines
