"""The package with Python's own objects."""

import importlib.metadata
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import jcert
import pytest

ENDLESS = {"j": "1728*I", "bits": 1 << 22}


def test_the_package_imports_no_other():
    script = "import sys, jcert; jcert.cm(0); print({'sage', 'flint', 'mpmath', 'cypari2'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_the_wheel_carries_the_licences_of_its_libraries():
    files = importlib.metadata.files("jcert")
    notices = next(path for path in files if path.name == "THIRD-PARTY-NOTICES").read_text()
    for text in ["GNU LESSER GENERAL PUBLIC LICENSE", "GNU GENERAL PUBLIC LICENSE", "Version 2.1"]:
        assert text in notices
    for crate in ["rug ", "gmp-mpfr-sys ", "flint-sys ", "arb-sys ", "encoding_rs "]:
        assert f"\n{crate}" in notices


def test_a_result_is_true_only_for_yes():
    assert jcert.cm(-3375) and not jcert.cm(Fraction(-3375, 2))
    assert jcert.isogeny(0, 54000) and not jcert.isogeny(0, 54000, 1)
    assert jcert.qcurve(5) and not jcert.qcurve("sqrt(2)")
    assert jcert.identify(8000.0) and not jcert.identify(8000.123456789012)
    several = jcert.cm(poly="(x - 1)*(x - 2)")
    for neither in [jcert.invert(5), jcert.evaluate("I"), several, jcert.cm(iter([]))]:
        with pytest.raises(TypeError):
            bool(neither)


def test_a_float_is_not_exact_unless_that_is_said():
    for value in [1728.0, 1728 + 0j]:
        for ask in [jcert.cm, jcert.qcurve, lambda j: jcert.isogeny(j, 0)]:
            with pytest.raises(jcert.InputError, match="exact=True"):
                ask(value)
        assert jcert.cm(value, exact=True).discriminant == -4
    assert jcert.invert(1000.1).bits is None
    assert 1e-19 < float(jcert.invert(1000.1).tau.radius) < 1e-14
    assert float(jcert.invert(1000.1, exact=True).tau.radius) < 1e-38
    assert float(jcert.evaluate(2j).j.radius) > 1e-12


def test_each_kind_of_failure_has_its_exception():
    for bad in [
        "1/0",
        float("nan"),
        float("inf"),
        True,
        object(),
        "@/etc/hostname",
        "--json",
        b"1",
    ]:
        with pytest.raises(jcert.InputError):
            jcert.cm(bad)
    with pytest.raises(jcert.InputError):
        jcert.cm("\ud800")
    with pytest.raises(jcert.LimitError):
        jcert.invert(5, bits=1 << 23)
    with pytest.raises(jcert.LimitError):
        jcert.isogeny(1, 2, 10**101)
    with pytest.raises(jcert.Undecided) as caught:
        jcert.cm(-191657.83286254, degree=2, height=12000)
    assert caught.value.digits_needed > 15
    with pytest.warns(jcert.InputWarning, match="klein="):
        jcert.cm("J = (11/2)^3")
    with pytest.warns(jcert.InputWarning, match="curve="):
        jcert.cm([0, -1, 1, -10, -20])


def test_many_inputs_keep_their_order():
    results = jcert.cm(n for n in range(3000))
    assert [n for n, result in enumerate(results) if result] == [0, 1728]
    mixed = jcert.cm([0, "1/0", [0, 0, 1, 0, 0], object()], errors="return")
    assert [type(each) for each in mixed] == [jcert.Result, jcert.InputError] * 2
    with pytest.raises(jcert.InputError, match="input 1:"):
        jcert.cm([0, "1/0", 5])


def test_numbers_of_any_length_go_in_and_come_out():
    result = jcert.cm(10**6000 + 1)
    assert jcert.verify(result).theorem.count("0") == 5999
    assert len(jcert.invert(5, digits=6000).tau.im) > 6000


def test_certificates_are_saved_and_verified(tmp_path):
    result, path = jcert.cm(-3375), tmp_path / "c.json"
    result.save(path)
    for form in [result, result.certificate, path, str(path), pickle.loads(pickle.dumps(result))]:
        assert jcert.verify(form).discriminant == -7
    jcert.cm([0, 1, 2]).save(path)
    assert [each.verdict for each in jcert.verify(path)] == ["cm", "not-cm", "not-cm"]
    with pytest.raises(jcert.InvalidCertificate) as caught:
        jcert.verify(result.certificate.replace('"conductor":"1"', '"conductor":"2"'))
    assert caught.value.condition == "conductor"
    with pytest.raises(jcert.LimitError):
        slow = jcert.invert(5).certificate.replace('"precision":"', '"precision":"16000', 2)
        jcert.verify(slow, time_limit=0.2)


def test_a_label_stays_text_in_a_notebook():
    page = jcert.cm(0, label="<script>")._repr_html_()
    assert "<script>" not in page and "&lt;script&gt;" in page


def test_an_interrupt_ends_the_call_and_its_process():
    jcert.cm(0)
    child = jcert._process._idle[-1].process
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        jcert.invert(**ENDLESS)
    assert child.returncode == -signal.SIGKILL
    assert jcert.cm(0)


def test_a_lost_process_is_an_exception():
    jcert.cm(0)
    threading.Timer(0.3, jcert._process._idle[-1].process.kill).start()
    with pytest.raises(jcert.Error, match="ended"):
        jcert.invert(**ENDLESS)
    assert jcert.cm(0)


def discriminant(j):
    return jcert.cm(j).discriminant


def test_threads_and_forks_get_their_own_answers():
    values, expected = [0, 1728, -3375, 5] * 25, [-3, -4, -7, 0] * 25
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(discriminant, values)) == expected
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(discriminant, values) == expected
    assert discriminant(8000) == -8
