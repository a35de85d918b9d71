//! The GP package: random objects go in, and GP compares each certificate with them.
#![cfg(feature = "prove")]

mod common;

use common::{gp_with_messages, jcert};

/// What GP prints for a script that has the package, and the name of a file in `out`.
fn with_package(script: &str) -> (String, String) {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.json");
    gp_with_messages(&format!("{}\nout = {out:?};\n{script}", jcert(&["gp"]).1))
}

#[test]
#[ignore = "needs GP"]
fn the_certificate_is_about_the_object() {
    let script = r#"
setrand(1728); x; y; w; e; j;
pick(v) = v[random(#v) + 1];
r() = (random(19) - 9)/pick([1, 1, 2, 3]);
\\ The first list under a key of the certificate, which has the checker's polynomial of j in its proof.
listed(text, key) = eval(Str("[", strjoin(strsplit(strsplit(strsplit(text, Str("\"", key, "\":["))[2], "]")[1], "\"")), "]"));
certified() = Polrev(listed(strsplit(readstr(out)[1], "\"derivation\"")[2], "polynomial"));
generator() = my(v = pick([y, w, e, j])); pick([Mod(v, v^2 - 7), Mod(v, 2*v^3 - 3), quadgen(5), quadgen(-8), quadgen(45), I]);
{
for(k = 1, 150,
  my(g = generator(), element = (() -> r()*g + r() + r()*g^2), z = element(), object = z);
  if(k % 3 == 1, object = z = Mod(pick([0, element()])*x + z, x^2 - pick([11, g + 17])));
  if(k % 3 == 2 && type(g) == "t_POLMOD", object = ellinit([z, element() + 50]); z = object.j);
  jcert_cm(object, , , out);
  print1(if(subst(certified(), x, z) == 0, ".", object)));
}
"#;
    assert_eq!(with_package(script), (".".repeat(150) + "\n", String::new()));
}

#[test]
#[ignore = "needs GP"]
fn a_plain_vector_is_never_a_curve_in_silence() {
    let (answer, messages) = with_package("print(jcert_cm([0, 1728, 8000, -3375, 54000]))");
    assert!(answer == "0\n" && messages.contains("read as a curve"), "{answer}{messages}");
    let (answer, messages) = with_package("print(jcert_cm([0, 1], , , , \"--strict\"))");
    assert!(answer.is_empty() && messages.contains("allows no guess"), "{answer}{messages}");
    let script = r#"print(jcert_cm([-52515, -85995], , , , ["--coordinates", "--field=2.2.5.1"]))
print(jcert_cm(ellinit([-35, 98]), , , , "--strict"))"#;
    assert_eq!(with_package(script), ("-15\n-7\n".into(), String::new()));
}

#[test]
#[ignore = "needs GP"]
fn a_result_has_no_more_precision_than_its_disc() {
    let script = r#"
default(realbitprecision, 512);
foreach([500, "[500 +/- 1e-45]", "[500 +/- 0.01]"], J, print(bitprecision(jcert_invert(J))));
print(bitprecision(jcert_eval("[1.5 +/- 1e-45]*I")))"#;
    let (bits, messages) = with_package(script);
    // 10^-45 is about 2^-149, and GP counts in words of 64 bits.
    assert_eq!(bits, "512\n128\n64\n128\n");
    assert!(messages.contains("only the digits above 4.02e-6"), "{messages}");
}

#[test]
#[ignore = "needs GP"]
fn options_name_an_invariant_and_describe_a_table() {
    let table = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&table, "Table 2\n1 12\n2 -15\n").unwrap();
    let script = format!(
        r#"print(jcert_cm(polclass(-71, 1), , , , "--invariant=weber"))
print(jcert_batch({:?}, , ["--columns=label,j", "--skip=1", "--invariant=gamma2"]))"#,
        table.path()
    );
    assert_eq!(with_package(&script), ("-71\n[-4, -7]\n".into(), String::new()));
}

#[test]
#[ignore = "needs GP"]
fn a_curve_keeps_its_model_and_its_field() {
    let script = r#"
K = nfinit(y^2 - 2); flag = "--over-field";
print([jcert_isogeny(ellinit([1, 1], F), ellinit([4, 8], F), , , flag) | F <- [1, K]]);
print([jcert_cm(ellinit([1, 0], F), , , , flag) | F <- [K, nfinit(y^2 + 1)]]);
close(v, w) = exponent(abs(imag(v[1]*conj(v[2]))) - w) < -100 && imag(v[1]/v[2]) > 0;
E = ellinit([0, -1, 1, -10, -20]); print(close(jcert_periods(E), E.area));
E = ellinit([y, 1], K); print([close(jcert_periods(E, k), E.area[k]) | k <- [1, 2]])"#;
    assert_eq!(with_package(script), ("[0, 1]\n[0, -4]\n1\n[1, 1]\n".into(), String::new()));
}
