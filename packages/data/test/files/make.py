"""Writes the MATLAB, Parquet and xls files of this folder. It needs SciPy, pandas, pyarrow, openpyxl and LibreOffice."""
import datetime
import subprocess
import tempfile

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from scipy.io import savemat

data = np.array([[1.5, 10], [np.nan, 20], [-3, 30], [4, 40]])
years = 1990 + np.arange(4) / 4
names = np.array(["gdp", "cpi"], dtype=object)
savemat("version-4.mat", {"data": data, "dates": years, "names": ["gdp", "cpi"], "p": 2.0}, format="4")
savemat("version-6.mat", {"data": data, "dates": years, "names": names, "p": 2.0})
datenums = [datetime.date(2000, month, 1).toordinal() + 366.0 for month in (1, 2, 3, 4)]
study = {"date": datenums, "y": np.int16([1, -2, 3, 4]), "who": np.array(["é", "b", "c", "d"], dtype=object)}
savemat("version-7.mat", {"study": study, "short": [1.0, 2.0], "cube": np.ones((2, 2, 2))}, do_compression=True)

# Arrow's own schema alone, as R and Polars write it.
midnights = pd.date_range("2000-01-01", periods=4, freq="MS", tz="Pacific/Auckland")
pq.write_table(pa.table({"date": pa.array(midnights), "x": [1, 2, 3, 4], "list": [[1]] * 4}), "zone.parquet")
periods = {"Y": "1968", "Q": "1969Q3", "Q-MAR": "2000Q1", "M": "1969-11", "W-FRI": "2020-01-03", "B": "1969-12-31"}
frame = pd.DataFrame({unit: pd.period_range(start, periods=4, freq=unit) for unit, start in periods.items()})
frame.assign(x=[1, 2, 3, 4]).to_parquet("periods.parquet")

book = openpyxl.Workbook()
book.active.append(["Downloaded in", 2024])
sheet = book.create_sheet("Data")
sheet.append(["date", "Größe", "twice"])
for month, value in zip((1, 2, 3, 4), (1.5, "=NA()", -3, 4)):
    sheet.append([datetime.date(2000, month, 1), value, f"=2*{month}"])
# Enough text to run over several records, in letters of one byte and of two.
words = book.create_sheet("Words")
words.append(["n", "word", "joined"])
for n in range(40):
    words.append([n * 10.25, f"{n}{'aé'[n % 2] * 200}{'Ω' * (n % 3)}", f'="row "&{n}'])
with tempfile.TemporaryDirectory() as folder:
    book.save(f"{folder}/libreoffice.xlsx")
    subprocess.run(["soffice", "--headless", "--convert-to", "xls", f"{folder}/libreoffice.xlsx"], check=True)
