//! A GP program that uses every function of the package of commit 2dcd14f. It runs with today's
//! package, and with the copy that a user saved then, which calls today's binary.

use crate::common::{JCERT, gp_with_messages, jcert};

const PROGRAM: &str = r#"
same(found, wanted) = print1(if(found === wanted, ".", Str(" ", found, " is not ", wanted, " ")));
near(found, wanted) = same(abs(found - wanted) < 1e-30 * abs(wanted), 1);
fails(f) = same(iferr(f(); 0, failure, 1), 1);
out = Str(folder, "/it's.json");
same(jcert_cm(-3375), -7);
same(jcert_cm(1/2), 0);
same(jcert_cm(1728 + I), 0);
same(jcert_cm("y^2 = x^3 + x"), -4);
same(jcert_cm(ellinit([0, 0, 1, -2174420, 1234136692])), -163);
same(jcert_cm(ellinit([0, a], nfinit(a^2 + 1))), -3);
same(jcert_cm([0, 0, 1, 0, 0]), -3);
same(jcert_cm(Mod(282880*y + 632000, y^2 - 5)), -20);
same(jcert_cm((x - 1729) * polclass(-23)), [0, -23]);
same(jcert_cm(-3375., 1, 4000), -7);
same(jcert_cm(-52515 - 85995*quadgen(5), , , out), -15);
same(jcert_verify(out), 1);
near(jcert_invert(-3375), (1 + sqrt(-7))/2);
near(jcert_invert(8000.), sqrt(-2));
near(jcert_invert(polclass(-20), 2, out), sqrt(-5));
same(jcert_isogeny(-9317, -162677523113838677), 37);
same(jcert_isogeny(-9317, -162677523113838677, 36, out), 0);
same(jcert_isogeny(ellinit([0, 1]), 54000), 2);
same(jcert_qcurve(Mod(64*(4*a + 1)^3/a, a^2 - 6*a + 1), out), 1);
same(jcert_identify(ellj(sqrt(-5))), -20);
same(jcert_identify(Pi, 1000, out), 0);
near(jcert_eval(2*I, out), 287496);
near(jcert_eval(1.5*I), ellj(1.5*I));
write(table = Str(folder, "/table"), "1728\n5");
same(jcert_batch(table), [-4, 0]);
same(jcert_batch(table, "qcurve"), [1, 1]);
near(jcert_batch(table, "invert")[1], I);
fails(() -> jcert_cm(Mod(1, 7)));
fails(() -> jcert_cm(1.5));
fails(() -> jcert_verify(table));
print();
jcert_explain(out);
jcert_explain(out, "latex");
"#;

#[test]
#[ignore = "needs GP"]
fn a_program_for_the_released_package_still_works() {
    for package in [&jcert(&["gp"]).1, include_str!("package_2dcd14f.gp")] {
        let folder = tempfile::tempdir().unwrap();
        let (printed, _) = gp_with_messages(&format!(
            "{package}\njcert_command = {JCERT:?}; folder = {:?};\n{PROGRAM}",
            folder.path()
        ));
        assert!(printed.replace('\n', "").starts_with(&".".repeat(29)), "{printed}");
        assert!(printed.contains("\\begin{document}"), "{printed}");
    }
}
