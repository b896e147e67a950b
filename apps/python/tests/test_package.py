"""Tests of the installed package: python -m unittest discover apps/python/tests"""

import contextlib
import io
import os
import pickle
import signal
import tempfile
import threading
import time
import unittest
import warnings
from pathlib import Path
from unittest import mock

import numpy as np
import pandas as pd
import shockwise as sw

y = np.random.default_rng(1).normal(size=(60, 3))
frame = pd.DataFrame(y, columns=["a", "b", "z"])
x = np.column_stack([y[:-1, :2], y[1:, 2], np.ones(59)])
residuals = y[1:, :2] - x @ np.linalg.lstsq(x, y[1:, :2], rcond=None)[0]
impact = np.linalg.cholesky(residuals.T @ residuals / 55).ravel()


def quick(data, **options):
    model = {"variables": ["a", "b"], "exogenous": "z", "lags": 1, "horizon": 2, "bootstrap": {"replications": 20}}
    return sw.svar(data, **{**model, **options})


class Data(unittest.TestCase):
    def test_every_index_of_dates(self):
        months = pd.date_range("2000-01-01", periods=60, freq="MS", tz="Asia/Tokyo")
        for index, last in [
            (pd.period_range("1600Q1", periods=60, freq="Q"), "1614Q4"),
            (pd.period_range("2000Q1", periods=60, freq="Q-MAR"), "2014Q1"),
            (pd.period_range("2020-01-06", periods=60, freq="W-FRI"), "2021-02-26"),
            (months, "2004-12"),
            (pd.Index(months.date), "2004-12"),
        ]:
            with self.subTest(last):
                fit = quick(frame.set_index(index), from_=index[0])
                self.assertEqual((fit.sample["to"], fit.sample["observations"]), (last, 59))

    def test_an_array_and_free_cells(self):
        scheme = sw.id_short_run(b=np.array([[np.nan, 0], [np.nan, np.nan]]))
        fit = quick(y, variables=["column1", "column2"], exogenous="column3", identify=scheme)
        np.testing.assert_allclose(fit.arrays["impact"]["value"], impact, atol=1e-7)

    def test_every_digit(self):
        fit = quick(frame, level=0.1 + 0.7, forecast={"steps": 1, "exogenous": {"column": "z", "values": 0}})
        self.assertEqual(fit.options["level"], 0.1 + 0.7)
        observed = fit.arrays["outlook"].query("variable == 'a'")["value"]
        self.assertLessEqual(set(y[-5:, 0]), set(observed))

    def test_categories_under_any_name(self):
        data = frame.assign(**{"вес, t": pd.Categorical([3, 1, 2] * 20, categories=[3, 1, 2])})
        fit = sw.iv(data, y="a", exogenous="вес, t", method="ols")
        gap = fit.parameters.set_index("name").loc["вес, t=1", "estimate"]
        self.assertAlmostEqual(gap, y[1::3, 0].mean() - y[::3, 0].mean())


class Results(unittest.TestCase):
    def test_what_a_fit_gives(self):
        fit = pickle.loads(pickle.dumps(quick(frame, saveDraws=True, labels={"a": "<b>"})))
        self.assertIs(fit["arrays"], fit.arrays)
        self.assertEqual(len(fit.draws), 20)
        self.assertIn("Verdict", fit.summary())
        self.assertIn("<img", fit._repr_html_())
        self.assertLess(len(repr(fit).splitlines()), 10)
        with tempfile.TemporaryDirectory(" рис") as folder:
            figure = sw.plot({"first": fit, "second": fit}, Path(folder, "a b.png"), shocks="a", bands=0.9, dpi=50)
            self.assertEqual(Path(folder, "a b.png").read_bytes()[1:4], b"PNG")
        self.assertIn("second", figure.svg)
        self.assertIn("tabular", fit.table(array="irf", format="latex"))

    def test_studies_and_comparisons(self):
        self.assertIn("summary", sw.simulate("iv", replications=5, methods="2sls").arrays)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            fits = {
                f"m{n}": sw.markov_svar(
                    frame, variables="a", lags=1, draws=200, burnIn=50, chains=1, marginalDensity=True, regimes=n
                )
                for n in (1, 2)
            }
            self.assertRegex(sw.compare(fits).summary(), "m1(.|\n)*m2|m2(.|\n)*m1")


class Faults(unittest.TestCase):
    def test_warnings_point_at_the_caller(self):
        with self.assertWarnsRegex(sw.ShockwiseWarning, "^rows-dropped") as caught:
            quick(frame.assign(a=frame["a"].shift()))
        self.assertEqual(caught.filename, __file__)

    def test_errors_name_arguments(self):
        self.assertRaisesRegex(sw.InputError, "Give `saveDraws`", quick, frame, saveResponses=True)
        self.assertRaisesRegex(sw.InputError, "`level` must", quick, frame, level=np.inf)
        self.assertRaisesRegex(ValueError, 'no column "c"', quick, frame, variables="c")

    def test_without_node(self):
        with mock.patch.dict(os.environ, PATH=""):
            self.assertRaisesRegex(FileNotFoundError, "nodejs.org", quick, frame)

    def test_progress_and_an_interrupt(self):
        shown = io.StringIO()

        def interrupt():
            deadline = time.time() + 60
            while "/" not in shown.getvalue() and time.time() < deadline:
                time.sleep(0.05)
            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Thread(target=interrupt, daemon=True).start()
        with contextlib.redirect_stderr(shown), self.assertRaises(KeyboardInterrupt):
            quick(frame, identify="hc-kml", horizon=0, bootstrap={"replications": 10**5}, workers=1, progress=True)
        self.assertRegex(shown.getvalue(), r"\d/\d")
        # No child is left, running or ended.
        self.assertRaises(ChildProcessError, os.waitpid, -1, os.WNOHANG)
