\\ jcert for PARI/GP: certified inversion of j, and tests for CM, isogenies and Q-curves, and periods.
\\ Read this file with \r jcert.gp, and then try ?jcert. Names that start with jcert__ are internal.

jcert_command = "jcert";

\\ A word for the shell.
jcert__quote(s) = Str("'", strjoin(strsplit(Str(s), "'"), "'\\''"), "'");

jcert__is_inexact(z) =
{
  type(z) == "t_REAL"
    || type(z) == "t_COMPLEX" && (type(real(z)) == "t_REAL" || type(imag(z)) == "t_REAL");
}

\\ The e with 2^e about the error of an inexact number.
jcert__error(z) =
{
  my(parts = select(t -> type(t) == "t_REAL", [real(z), imag(z)]));
  vecmax(apply(t -> if(t, exponent(t) + 1 - bitprecision(t), exponent(t) + 1), parts));
}

\\ A real number in decimal, to the place 10^e.
jcert__decimal(t, e) = Str(round(jcert__exact(t) / 10^e), ".e", e);

jcert__exact(t) =
{
  if(type(t) != "t_REAL" || !t, return(if(t, t, 0)));
  my(s = bitprecision(t) - exponent(t) - 1);
  truncate(bitprecision(t, bitprecision(t) + 64) << s) / 2^s;
}

\\ The text of an exact number. GP's own would show a quadratic number as a bare w.
jcert__number(z) =
{
  my(t = type(z));
  if(t == "t_INT" || t == "t_FRAC", return(Str("(", z, ")")));
  if(t == "t_COMPLEX" || t == "t_QUAD",
    my(unit = if(t == "t_QUAD", Str("quadgen(", poldisc(z), ")"), "I"));
    return(Str("(", jcert__number(real(z)), " + ", jcert__number(imag(z)), "*", unit, ")")));
  if(t == "t_POLMOD",
    my(v = variable(z.mod));
    return(Str("Mod(", jcert__polynomial(lift(z), v), ", ", jcert__polynomial(z.mod, v), ")")));
  if(t == "t_REAL", error("jcert: the coefficients of a polynomial must be exact"));
  error("jcert: a number, a polynomial or a curve over a number field is expected, not a ", t);
}

\\ The text of a polynomial in v whose coefficients are exact numbers.
jcert__polynomial(f, v) =
{
  my(c = if(type(f) == "t_POL" && variable(f) == v && f, Vecrev(f), [simplify(f)]));
  strjoin(vector(#c, k, Str(jcert__number(c[k]), "*", v, "^", k - 1)), " + ");
}

\\ The options of a call, as a vector of words.
jcert__words(options) = if(type(options) == "t_STR", [options], options, options, []);

\\ The text of a vector: a curve or, with --coordinates, the coordinates of a number.
jcert__vector(z, digits, options) =
{
  my(words = Set(jcert__words(options)), is_curve = #z == 16 && type(z[14]) == "t_VECSMALL");
  my(list = Str("[", strjoin(apply(c -> if(jcert__is_inexact(c), jcert__text(c, digits, 0), jcert__number(c)), if(is_curve, z[1..5], z)), ", "), "]"));
  if(!is_curve && setsearch(words, "--coordinates"), return(list));
  if(!is_curve && #z != 2 && #z != 5, error("jcert: this vector is no curve: use apply() for several j-invariants"));
  if(!is_curve && !setsearch(words, "--over-field"),
    my(doubt = "a vector was read as a curve: use ellinit() for a curve, or apply() for several j-invariants");
    if(setsearch(words, "--strict"), error("jcert: --strict allows no guess: ", doubt));
    warning("jcert: ", doubt));
  \\ The 15th entry of a curve over a number field holds that field.
  if(is_curve && z[14][1] == 5 && setsearch(words, "--over-field"),
    my(g = z[15][1].pol); list = Str(list, ", nfinit(", jcert__polynomial(g, variable(g)), ")"));
  Str("ellinit(", list, ")");
}

\\ The text of a value. A float becomes a ball or, with `digits`, the decimal that its precision warrants.
jcert__text(z, digits, options) =
{
  my(t = type(z));
  if(jcert__is_inexact(z),
    my(e = jcert__error(z), parts = if(t == "t_REAL", [z], [real(z), imag(z)]));
    my(ten = ceil((e + 1) * log(2) / log(10)));
    parts = apply(p -> if(digits, jcert__decimal(p, ten), Str("[", jcert__exact(p), " +/- 2^(", e, ")]")), parts);
    return(if(#parts == 1, parts[1], Str(parts[1], " + (", parts[2], ")*I"))));
  if(t == "t_STR", z, t == "t_VEC", jcert__vector(z, digits, options), t == "t_POL", jcert__polynomial(z, variable(z)), jcert__number(z));
}

\\ Runs jcert and gives the lines that it printed. Values go through files, so they may have any size.
jcert__run(words, values) =
{
  my(folder = externstr("mktemp -d")[1], line = jcert__quote(jcert_command), printed);
  for(k = 1, #words, line = Str(line, " ", jcert__quote(words[k])));
  for(k = 1, #values,
    my(path = Str(folder, "/", k), file = fileopen(path, "w"));
    filewrite(file, values[k][2]);
    fileclose(file);
    line = Str(line, " ", jcert__quote(Str(values[k][1], "@", path))));
  printed = externstr(Str(line, "; echo $?; rm -r ", jcert__quote(folder)));
  if(printed[#printed] == "3", error("jcert: undecided"));
  if(printed[#printed] != "0", error("jcert: no answer: the exit status is ", printed[#printed]));
  printed[^#printed];
}

\\ The lines that a proving command prints.
jcert__prove(words, values, out, options) =
{
  if(type(out) == "t_STR", words = concat(words, [Str("--out=", out)]));
  jcert__run(concat(words, jcert__words(options)), values);
}

\\ The value of a proving command.
jcert__ask(words, values, out, options) = eval(jcert__prove(concat(words, ["--format=gp"]), values, out, options)[1]);

\\ The centre of the disc under a key in a line of JSON, with no more precision than the disc supports.
\\ As in GP's own results, the last few digits may be wrong. No real has fewer than 64 bits.
jcert__centre(line, key, relative = 0) =
{
  my(parts = strsplit(strsplit(line, Str("\"", key, "\":{"))[2], "\""), most = getlocalbitprec());
  localbitprec(most + 64);
  my(z = eval(parts[4])*1. + eval(parts[8])*I*1., radius = eval(parts[12])*1.);
  my(good = if(radius, if(relative, exponent(z), max(exponent(z), 0)) - exponent(radius), most));
  if(good < 48, warning("jcert: only the digits above ", parts[12], " are right, and GP shows more"));
  bitprecision(z, min(most, max(64, (good + 16) \ 64 * 64)));
}

\\ One j-invariant, with the option that says what it is.
jcert__given(z, digits, options) = [if(type(z) == "t_POL", "--poly=", ""), jcert__text(z, digits, options)];

jcert__option(name, value) = if(value, [Str(name, "=", jcert__exact(value))], []);

jcert_invert(J, embedding = 0, out = 0, options = 0) =
{
  my(words = concat(["invert", "--json", Str("--bits=", getlocalbitprec())], jcert__option("--embedding", embedding)));
  jcert__centre(jcert__prove(words, [jcert__given(J, 0, options)], out, options)[1], "tau");
}

jcert_cm(J, degree = 0, height = 0, out = 0, options = 0) =
{
  my(bounds = concat(jcert__option("--degree", degree), jcert__option("--height", height)));
  jcert__ask(concat(["cm"], bounds), [jcert__given(J, 1, options)], out, options);
}

jcert_isogeny(J1, J2, N = 0, out = 0, options = 0) =
{
  my(values = apply(z -> ["", jcert__text(z, 0, options)], [J1, J2]));
  jcert__ask(concat(["isogeny"], jcert__option("--max-degree", N)), values, out, options);
}

jcert_qcurve(J, out = 0, options = 0) = jcert__ask(["qcurve"], [jcert__given(J, 0, options)], out, options);

jcert__basis(line) = [jcert__centre(line, key, 1) | key <- ["omega1", "omega2"]];

jcert_periods(E, embedding = 0, out = 0, options = 0) =
{
  my(words = concat(["periods", "--json", Str("--bits=", getlocalbitprec())], jcert__option("--embedding", embedding)));
  \\ Only a curve will do here, so a plain vector needs no warning.
  jcert__basis(jcert__prove(words, [["--curve=", jcert__text(E, 0, ["--over-field"])]], out, options)[1]);
}

jcert_identify(J, N = 0, out = 0, options = 0) =
{
  my(words = concat(["identify"], jcert__option("--max-discriminant", N)));
  jcert__ask(words, [["", jcert__text(J, 1, options)]], out, options);
}

jcert_eval(tau, out = 0, options = 0) =
{
  my(words = ["eval", "--json", Str("--bits=", getlocalbitprec())]);
  jcert__centre(jcert__prove(words, [["", jcert__text(tau, 0, options)]], out, options)[1], "j");
}

jcert_batch(file, ask = "cm", options = 0) =
{
  my(key = if(ask == "invert", "tau", ask == "eval", "j", ask == "periods", "omega1", ""), format = if(#key, "--json", "--format=gp"));
  my(words = concat([["batch", Str("--ask=", ask), format, "--quiet"], jcert__words(options), ["--", file]]));
  apply(line -> if(ask == "periods", jcert__basis(line), #key, jcert__centre(line, key), eval(line)), jcert__run(words, []));
}

jcert_verify(file) = jcert__run(["verify", "--quiet", "--", file], []); 1;

jcert_explain(file, format = "text") = print(strjoin(jcert__run(["explain", Str("--format=", format), "--", file], []), "\n"));

{
addhelp(jcert, "jcert: proofs about the j-function. The functions are jcert_invert, jcert_cm, jcert_isogeny, jcert_qcurve, jcert_periods, jcert_identify, jcert_eval, jcert_batch, jcert_verify and jcert_explain. A j-invariant J may be a number, a polmod, a quadgen number, a polynomial of which it is a root, a curve from ellinit over Q or an nf, or a string in jcert's syntax. A real is as good as its precision, and never exact. With a file name as out, the certificate is written there. The last argument, options, is a vector of options of the command, such as [\"--strict\", \"--field=a^2 - 5\"] or [\"--invariant=weber\"]. If there is no answer, jcert says why and an error is raised.");
addhelp(jcert_invert, "jcert_invert(J,{embedding},{out},{options}): a point tau of the fundamental domain with j(tau) = J, to the current precision. For a polmod or a polynomial, embedding is the number of the root, from 1.");
addhelp(jcert_cm, "jcert_cm(J,{degree},{height},{out},{options}): the discriminant of the complex multiplication of J, or 0; a vector for a polynomial with several factors. A real needs bounds on the degree and the absolute Weil height of the number that it stands for, and the answer is conditional on them. CM is over the algebraic closure; with the option \"--over-field\" and a curve, the answer is 0 unless the CM is defined over its field.");
addhelp(jcert_isogeny, "jcert_isogeny(J1,J2,{N},{out},{options}): the least degree of an isogeny over the algebraic closure, or 0 if there is none, of degree at most N if that is given. Twists count as isomorphic; with the option \"--over-field\", the isogeny must be defined over the field of the two curves.");
addhelp(jcert_qcurve, "jcert_qcurve(J,{out},{options}): 1 if J is isogenous to each of its conjugates, and otherwise 0.");
addhelp(jcert_periods, "jcert_periods(E,{embedding},{out},{options}): a basis [w1, w2] of the period lattice of the curve E, with w1/w2 in the fundamental domain, to the current precision. Over a number field, embedding is the number of the root of its polynomial, from 1.");
addhelp(jcert_identify, "jcert_identify(J,{N},{out},{options}): the discriminant of the one singular modulus with |D| <= N that agrees with the float J up to the usual errors of rounding, or 0. It does not prove that J is CM.");
addhelp(jcert_eval, "jcert_eval(tau,{out},{options}): j(tau), to the current precision for an exact tau.");
addhelp(jcert_batch, "jcert_batch(file,{ask=\"cm\"},{options}): the vector of answers for the rows of a table. Options such as [\"--columns=label,j\", \"--skip=2\"] describe its shape.");
addhelp(jcert_verify, "jcert_verify(file): 1 if every certificate in the file is valid, and otherwise an error.");
addhelp(jcert_explain, "jcert_explain(file,{format=\"text\"}): prints the theorem and proof of a certificate, as text, latex, svg or coq.");
}
