
import warnings

import numpy as np

dated = macro.drop(columns="date").set_index(pd.PeriodIndex(macro["date"], freq="Q"))
small = shockwise("svar", dated, variables=["gap", "infl"], lags=np.int64(1), from_="1960Q1", horizon=2)
y = macro[["gap", "infl"]].to_numpy()
x = np.column_stack([y[:-1], np.ones(len(y) - 1)])
slopes = np.linalg.lstsq(x, y[1:], rcond=None)[0]
residuals = y[1:] - x @ slopes
step = slopes[:2].T @ np.linalg.cholesky(residuals.T @ residuals / (len(x) - 3))
cell = small["arrays"]["irf"].query("horizon == 1 and response == 'infl' and shock == 'gap'").iloc[0]
assert abs(cell["value"] - step[1, 0]) < 1e-8
assert cell["lower90"] < cell["lower68"] < cell["upper68"]
assert small["sample"]["to"] == "2019Q4"

women = pd.read_csv("data/mroz.csv").rename(columns={"educ": "years, at school"})
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    wages = shockwise("iv", women, y="lwage", exogenous=["years, at school"], method="ols")
working = women.dropna(subset=["lwage"])
slope = wages["parameters"].set_index("name").loc["years, at school", "estimate"]
assert abs(slope - np.polyfit(working["years, at school"], working["lwage"], 1)[0]) < 1e-8
assert any(str(found.message).startswith("rows-dropped") for found in caught)

try:
    shockwise("svar", macro, variables=["gap", "inlf"], lags=1)
except ValueError as refusal:
    assert 'no column "inlf"' in str(refusal)
    print("All checks passed")
