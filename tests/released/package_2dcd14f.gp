\\ jcert for PARI/GP: certified inversion of j, and tests for CM, isogenies and Q-curves.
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

\\ The text of a value. A float becomes a ball or, with `digits`, the decimal that its precision warrants.
jcert__text(z, digits) =
{
  my(t = type(z));
  if(jcert__is_inexact(z),
    my(e = jcert__error(z), parts = if(t == "t_REAL", [z], [real(z), imag(z)]));
    my(ten = ceil((e + 1) * log(2) / log(10)));
    parts = apply(p -> if(digits, jcert__decimal(p, ten), Str("[", jcert__exact(p), " +/- 2^(", e, ")]")), parts);
    return(if(#parts == 1, parts[1], Str(parts[1], " + (", parts[2], ")*I"))));
  if(t == "t_STR", return(z));
  if(t == "t_QUAD", return(Str(real(z), " + (", imag(z), ")*quadgen(", poldisc(z), ")")));
  if(t == "t_VEC" && (#z == 2 || #z == 5 || #z == 16),
    my(a = z[1..min(#z, 5)]);
    if(#select(jcert__is_inexact, a), error("jcert: the coefficients of a curve must be exact"));
    return(Str("[", strjoin(apply(c -> jcert__text(c, 0), a), ", "), "]")));
  if(t == "t_POL" || t == "t_POLMOD",
    my(c = if(t == "t_POL", Vec(z), concat(Vec(lift(z)), Vec(z.mod))));
    if(#select(jcert__is_inexact, c), error("jcert: the coefficients of a polynomial must be exact"));
    return(Str(z)));
  if(t == "t_INT" || t == "t_FRAC" || t == "t_COMPLEX", return(Str(z)));
  error("jcert: a number, a polynomial or a curve over a number field is expected, not a ", t);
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

\\ The value of a proving command.
jcert__ask(words, values, out) =
{
  if(type(out) == "t_STR", words = concat(words, [Str("--out=", out)]));
  eval(jcert__run(concat(words, ["--format=gp"]), values)[1]);
}

\\ One j-invariant, with the option that says what it is.
jcert__given(z, digits) = [if(type(z) == "t_POL", "--poly=", ""), jcert__text(z, digits)];

jcert__option(name, value) = if(value, [Str(name, "=", jcert__exact(value))], []);

jcert_invert(J, embedding = 0, out = 0) =
{
  my(options = concat([Str("--bits=", getlocalbitprec())], jcert__option("--embedding", embedding)));
  jcert__ask(concat(["invert"], options), [jcert__given(J, 0)], out);
}

jcert_cm(J, degree = 0, height = 0, out = 0) =
{
  my(bounds = concat(jcert__option("--degree", degree), jcert__option("--height", height)));
  jcert__ask(concat(["cm"], bounds), [jcert__given(J, 1)], out);
}

jcert_isogeny(J1, J2, N = 0, out = 0) =
{
  my(values = apply(z -> ["", jcert__text(z, 0)], [J1, J2]));
  jcert__ask(concat(["isogeny"], jcert__option("--max-degree", N)), values, out);
}

jcert_qcurve(J, out = 0) = jcert__ask(["qcurve"], [jcert__given(J, 0)], out);

jcert_identify(J, N = 0, out = 0) =
  jcert__ask(concat(["identify"], jcert__option("--max-discriminant", N)), [["", jcert__text(J, 1)]], out);

jcert_eval(tau, out = 0) =
  jcert__ask(["eval", Str("--bits=", getlocalbitprec())], [["", jcert__text(tau, 0)]], out);

jcert_batch(file, ask = "cm") = apply(eval, jcert__run(["batch", Str("--ask=", ask), "--format=gp", "--quiet", "--", file], []));

jcert_verify(file) = jcert__run(["verify", "--quiet", "--", file], []); 1;

jcert_explain(file, format = "text") = print(strjoin(jcert__run(["explain", Str("--format=", format), "--", file], []), "\n"));

{
addhelp(jcert, "jcert: proofs about the j-function. The functions are jcert_invert, jcert_cm, jcert_isogeny, jcert_qcurve, jcert_identify, jcert_eval, jcert_batch, jcert_verify and jcert_explain. A j-invariant J may be a number, a polmod, a quadgen number, a polynomial of which it is a root, a curve from ellinit over Q or an nf, or a string in jcert's syntax. A real is as good as its precision, and never exact. With a file name as out, the certificate is written there. If there is no answer, jcert says why and an error is raised.");
addhelp(jcert_invert, "jcert_invert(J,{embedding},{out}): a point tau of the fundamental domain with j(tau) = J, to the current precision. For a polmod or a polynomial, embedding is the number of the root, from 1.");
addhelp(jcert_cm, "jcert_cm(J,{degree},{height},{out}): the discriminant of the complex multiplication of J, or 0; a vector for a polynomial with several factors. A real needs bounds on the degree and the absolute Weil height of the number that it stands for, and the answer is conditional on them.");
addhelp(jcert_isogeny, "jcert_isogeny(J1,J2,{N},{out}): the least degree of an isogeny over the algebraic closure, or 0 if there is none, of degree at most N if that is given.");
addhelp(jcert_qcurve, "jcert_qcurve(J,{out}): 1 if J is isogenous to each of its conjugates, and otherwise 0.");
addhelp(jcert_identify, "jcert_identify(J,{N},{out}): the discriminant of the one singular modulus with |D| <= N that agrees with the float J up to its last three digits, or 0. It does not prove that J is CM.");
addhelp(jcert_eval, "jcert_eval(tau,{out}): j(tau), to the current precision for an exact tau.");
addhelp(jcert_batch, "jcert_batch(file,{ask=\"cm\"}): the vector of answers for the rows of a table.");
addhelp(jcert_verify, "jcert_verify(file): 1 if every certificate in the file is valid, and otherwise an error.");
addhelp(jcert_explain, "jcert_explain(file,{format=\"text\"}): prints the theorem and proof of a certificate, as text, latex, svg or coq.");
}
