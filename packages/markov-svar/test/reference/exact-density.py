"""Prints the exact log marginal density of a recursive model with two known regimes, under each prior.

Given its relative variance, an equation's data are normal with the coefficients integrated out, and its row of A0
integrates in closed form. The variance is then integrated by quadrature. Run from this folder, with NumPy.
"""
import json
from math import lgamma, log, pi

import numpy as np

table = np.genfromtxt("../../../../data/us_macro_quarterly.csv", delimiter=",", names=True, dtype=None, encoding="utf8")
series = np.column_stack([table[name] for name in ("gap", "infl", "fedfunds")])
lags, size = 2, 3
late = (table["date"] >= "1984Q1")[lags:]


def lagged(values, count):
    return np.column_stack([values[count - k : len(values) - k] for k in range(1, count + 1)] + [np.ones(len(values) - count)])


def residual_sd(values):
    x = lagged(values, 17)
    return np.sqrt(np.mean((values[17:] - x @ np.linalg.lstsq(x, values[17:], rcond=None)[0]) ** 2))


def log_density(y, scales, cross):
    x, change, total = lagged(y, lags), y[lags:] - y[lags - 1 : -1], 0
    count = len(x)
    grid = np.linspace(-5, 3, 321)
    for n in range(size):
        sds = [0.3 / k * (1 if j == n else cross * scales[n] / scales[j]) for k in range(1, lags + 1) for j in range(size)]
        prior = x @ np.diag(np.square(sds + [10 * scales[n]])) @ x.T
        free, logs = change[:, : n + 1], []
        for variance in np.exp(grid):
            covariance = prior + np.diag(np.where(late, variance, 1))
            precision = free.T @ np.linalg.solve(covariance, free) + np.eye(n + 1) / 10
            moment = count / 2 * log(2 * np.linalg.inv(precision)[n, n]) + lgamma((count + 1) / 2) - log(pi) / 2
            determinants = np.linalg.slogdet(2 * pi * covariance)[1] + np.linalg.slogdet(10 * precision)[1]
            logs.append(moment - determinants / 2 - log(2 * pi * variance) / 2 - 1 / (2 * variance))
        total += np.logaddexp.reduce(logs) + log(grid[1] - grid[0])
    return total


scales = np.array([residual_sd(column) for column in series.T])
scaled = log_density(series / scales, np.ones(size), 1) - len(late) * np.log(scales).sum()
print(json.dumps({"published": log_density(series, scales, 0.1), "scaled": scaled}))
