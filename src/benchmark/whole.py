"""The whole job of the PLS command as a scikit-learn script: read, cross-validate, choose, fit and print."""
import csv
import sys

import numpy as np
from scipy.stats import f
from sklearn.cross_decomposition import PLSRegression

spectra = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)[:, 1:].T
rows = list(csv.DictReader(line for line in open(sys.argv[2]) if line[0] != "#"))
known = np.array([float(row["c0"]) for row in rows])

# One fit per fold serves every number of factors, since the factors are nested.
squares = np.zeros(10)
for out in range(len(known)):
    rest = np.arange(len(known)) != out
    model = PLSRegression(10, scale=False).fit(spectra[rest], known[rest])
    scores = (spectra[out] - spectra[rest].mean(0)) @ model.x_rotations_
    squares += (known[rest].mean() + np.cumsum(scores * model.y_loadings_[0]) - known[out]) ** 2
factors = 1 + np.argmax(squares <= squares.min() * f.ppf(0.75, len(known), len(known)))

print("Sample,Found")
for row, found in zip(rows, PLSRegression(factors, scale=False).fit(spectra, known).predict(spectra).ravel()):
    print(f"{row['sample']},{found!r}")
