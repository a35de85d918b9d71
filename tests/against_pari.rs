//! Seeded random radicals, towers and genus-one models, against PARI's own arithmetic.
#![cfg(feature = "prove")]

mod common;

use common::{gp, jcert, text};
use serde_json::{Value, json};

/// GP's helpers. Each script prints a text for jcert, and the minimal polynomial of its j.
const PRELUDE: &str = r#"
setrand(1728); default(realprecision, 1500);
r(n) = random(2*n + 1) - n;
nz(n) = my(v = 0); while(!v, v = r(n)); v;
show(text, f) = f /= content(f); print(text, "\t", Vecrev(f*sign(pollead(f))));
"#;

/// The cases that a script prints, and jcert's certificate for each, which must verify.
fn certified(script: &str, least: usize) -> Vec<(Vec<String>, Value)> {
    let printed = gp(&format!("{PRELUDE}{script}"));
    let cases: Vec<Vec<String>> =
        printed.lines().map(|line| line.split('\t').map(String::from).collect()).collect();
    assert!(cases.len() >= least, "{printed}");
    let folder = tempfile::tempdir().unwrap();
    // The prompt says that these are GP's odd roots.
    let [table, out] = ["in.jsonl", "out.jsonl"].map(|name| folder.path().join(name));
    std::fs::write(
        &table,
        cases
            .iter()
            .map(|case| format!("{}\n", json!({ "j": format!("? {}", case[0]) })))
            .collect::<String>(),
    )
    .unwrap();
    assert_eq!(
        jcert(&["batch", text(&table), "--quiet", "--out", text(&out)]),
        (0, String::new(), String::new())
    );
    assert_eq!(jcert(&["verify", "--quiet", text(&out)]).0, 0);
    let certificates = std::fs::read_to_string(out).unwrap();
    cases.into_iter().zip(certificates.lines().map(|line| line.parse().unwrap())).collect()
}

/// An array of a certificate's exact numbers, as GP reads it.
fn vector(numbers: &Value) -> String {
    numbers.to_string().replace('"', "")
}

/// Demands that the polynomial which the checker confirmed for each j is PARI's.
fn assert_same_polynomials(cases: &[(Vec<String>, Value)]) {
    let test = |(case, certificate): &(Vec<String>, Value)| {
        let own = vector(&certificate["proof"]["derivation"]["polynomial"]);
        format!("if({own} != {}, print({:?}));\n", case[1], case[0])
    };
    assert_eq!(gp(&cases.iter().map(test).collect::<String>()), "");
}

#[test]
#[ignore = "needs GP"]
fn radicals_are_the_principal_ones() {
    let script = r#"
root(s) = my(n = [2, 2, 2, 3, 4, 5][random(6) + 1]); [Str("(", s[1], ")^(1/", n, ")"), n*s[2]];
term(depth) = {
  my(k = random(5));
  if(!depth, return([Str(nz(12), "/", random(3) + 1), 1]));
  if(k < 3, return(root(if(depth > 1 && k, sum2(depth - 1), term(0)))));
  if(k == 3, ["I", 2], term(0));
}
sum2(depth) = my(a = term(depth), b = term(depth)); [Str(nz(5), "*(", a[1], ")", if(random(3), "+", "*"), "(", b[1], ")"), a[2]*b[2]];
{
count = 0;
while(count < 150,
  s = sum2(2);
  if(s[2] <= 24 && s[2] > 1 && !iferr(eval(s[1]) == 0, error, 1),
    count++; print(s[1])));
}
"#;
    let cases = certified(script, 150);
    let test = |(case, certificate): &(Vec<String>, Value)| {
        let input = &certificate["claim"]["input"];
        let [re, im] = ["re", "im"].map(|part| input["root"]["disc"][part].as_str().unwrap_or("0"));
        let value =
            format!("subst(Polrev({}), x, {re} + I*({im}))", vector(&input["j"]["coordinates"]));
        format!("if(abs({value} - ({})) > 1e-15, print({:?}));\n", case[0], case[0])
    };
    assert_eq!(
        gp(&format!(
            "default(realprecision, 1500);\n{}",
            cases.iter().map(test).collect::<String>()
        )),
        ""
    );
}

#[test]
#[ignore = "needs GP"]
fn towers_give_paris_minimal_polynomials() {
    let script = r#"
{
count = 0;
while(count < 120,
  g = y^(2 + random(3)) + r(3)*y + nz(9);
  h = x^(2 + random(2)) + (r(2)*y + r(2))*x + r(3)*y + nz(5);
  if(!polisirreducible(g) || #nffactor(g, h)[, 1] > 1 || !issquarefree(h*Mod(1, g)), next);
  e = nz(9)*x^2 + (r(9) + r(9)*y)*x + r(9)*y + r(9);
  f = factor(polresultant(polresultant('t - e, h, x), g, y))[1, 1];
  named = (p -> subst(subst(p, y, 'a), x, 'b));
  count++;
  show([Str("K.<a> = NumberField(", subst(g, y, x), "); L.<b> = K.extension(", subst(h, y, 'a), "); ", named(e)),
        Str("K<a> := NumberField(", subst(g, y, x), "); L<b> := ext<K | ", subst(h, y, 'a), ">; j := ", named(e), ";"),
        Str(Mod(e*Mod(1, g), h*Mod(1, g)))][count % 3 + 1], f));
}
"#;
    assert_same_polynomials(&certified(script, 120));
}

#[test]
#[ignore = "needs GP"]
fn models_have_the_j_of_paris_jacobian() {
    let script = r#"
{
count = 0; x; y;
while(count < 240,
  c = (() -> if(random(4), r(9) + (count % 2)*r(3)*Mod('a, 'a^2 - 7), 0));
  f = [sum(i = 0, 3, sum(k = 0, 3 - i, c()*x^i*y^k)),
       y^2 + sum(i = 0, 2, c()*x^i)*y - sum(i = 0, 4, c()*x^i),
       sum(i = 0, 2, sum(k = 0, 2, c()*x^i*y^k)),
       c()*x^2 + y^2 - 1 - c()*x^2*y^2][count \ 2 % 4 + 1];
  E = iferr(ellinit(ellfromeqn(f)), error, []);
  if(!#E, next);
  count++;
  show(Str(liftall(f), " = 0, a^2 = 7"), minpoly(E.j)));
}
"#;
    assert_same_polynomials(&certified(script, 240));
}
