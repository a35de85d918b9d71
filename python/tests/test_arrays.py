"""NumPy's arrays and numbers."""

import pickle
import subprocess
import sys
from fractions import Fraction

import jcert
import mpmath
import numpy as np
import pytest

pytestmark = pytest.mark.filterwarnings("error")
POINTS = np.array([[[0.1 + 1.2j, -0.3 + 1.1j], [0.25 + 4j, 0.4 + 1.5j], [0.2 + 2j, -0.45 + 0.9j]]])
VALUES = np.vectorize(lambda tau: complex(1728 * mpmath.kleinj(tau)))


def preimage(j, near):
    with mpmath.workdps(60):
        return mpmath.findroot(
            lambda t: 1728 * mpmath.kleinj(t) / complex(j) - 1, (near, near + 1e-9)
        )


@pytest.mark.parametrize(
    ("dtype", "width"), [(complex, 1e-14), (np.complex64, 1e-5), (np.clongdouble, 1e-14)]
)
@pytest.mark.parametrize("options", [{}, {"exact": True}, {"label": "the usual way"}])
def test_tau_is_an_array_with_its_radii(dtype, width, options):
    values = VALUES(POINTS).astype(dtype)
    results = jcert.invert(values, **options)
    assert results.shape == results.tau.shape == results.radius.shape == (1, 3, 2)
    assert (results.radius < width).all() and (results.verdict == "enclosed").all()
    for at in np.ndindex(values.shape):
        with mpmath.workdps(60):
            assert (
                abs(preimage(values[at], POINTS[at]) - mpmath.mpc(results.tau[at]))
                <= results.radius[at]
            )
        assert results[at] is results[at[0]][at[1]][at[2]]
        alone = jcert.invert(values[at], **options)
        assert (results[at].certificate, repr(results[at])) == (alone.certificate, repr(alone))
    assert len(jcert.verify(results)) == 6


def test_the_rows_of_a_grid_are_not_curves():
    grid = np.array([[1728.0, 8000.0], [-3375.0, 1234.5]])
    assert jcert.identify(grid).discriminant.tolist() == [[-4, -8], [-7, 0]]
    assert jcert.identify(grid.astype(np.float32).T)[1, 0].discriminant == -8
    assert jcert.cm(grid, exact=True)[:, 0].discriminant.tolist() == [-4, -7]
    assert jcert.cm(np.arange(6).reshape(2, 3)).discriminant[0, 0] == -3
    assert abs(jcert.invert(grid).tau[0, 1] - 2**0.5 * 1j) < 1e-14
    values = jcert.evaluate(np.array([[1j, 2j]]))
    assert (abs(values.j - [[1728, 287496]]) <= values.radius).all() and (
        values.radius < 1e-7
    ).all()
    for doubtful in [np.array([[0, 1], [1, 0]]), grid.tolist()]:
        with pytest.warns(jcert.InputWarning, match="read as a curve"):
            assert len(jcert.invert(doubtful)) == 2


def test_entries_with_no_answer():
    values = np.array([[5.0, np.nan], [5e-324, np.inf]])
    with pytest.raises(jcert.InputError, match="input 1: nan is not a finite number"):
        jcert.invert(values)
    results = jcert.invert(values, errors="return")
    assert np.isnan(results.tau).tolist() == [[False, True], [False, True]]
    assert results[0, 0].region == "compact" and isinstance(results[1, 1], jcert.InputError)
    assert jcert.invert(np.empty((0, 3))).tau.shape == (0, 3)
    assert jcert.invert(np.array(287496.0)).tau.im.startswith(("2.0000", "1.9999"))


def test_results_outlive_their_array_and_can_be_pickled():
    values = np.array([287496.0, 8000.0, 5.0])
    results = jcert.invert(values)
    values[:] = 0
    assert abs(complex(pickle.loads(pickle.dumps(results))[0].tau) - 2j) < 1e-14


def test_a_short_float_is_distrusted_as_a_long_one_is():
    noisy = np.float32(8000) * np.float32(1 + 2e-6)
    assert jcert.identify(noisy).discriminant == -8
    with pytest.raises(jcert.Undecided):
        jcert.cm(noisy, degree=1, height=10**4)


def test_errors_and_approximate_curves():
    assert Fraction(jcert.invert(1500.25, error=0.01).tau.radius) > Fraction(1, 10**7)
    assert jcert.cm(7999.999999999995, error=1e-11, degree=1, height=10**4).discriminant == -8
    assert jcert.identify(curve=[-35.00000000000003, 98.0]).discriminant == -7
    assert abs(complex(jcert.invert(curve=[-30.0, 56.0]).tau) - 2**0.5 * 1j) < 1e-12
    assert Fraction(jcert.evaluate(2j, error=1e-6).j.radius) > 1


def test_numpy_is_not_imported():
    script = "import sys, jcert; jcert.invert([1.5, 2j, 3]); print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"
