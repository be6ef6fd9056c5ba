"""What the two reference scripts share: a set of spectra with its sheet, and the basic steps."""
import csv
import sys

import numpy as np

OUT = csv.writer(sys.stdout, lineterminator="\n")
OUT.writerow("set command options component sample found".split())


class Spectra:
    def __init__(self, name, prefix):
        table = list(csv.reader(open(prefix + "spectra.csv")))
        values = np.array(table[1:], float).T
        self.name, self.nm, self.a = name, values[0], dict(zip(table[0][1:], values[1:]))
        self.rows = list(csv.DictReader(line.replace(" (µg/mL)", "") for line in open(prefix + "samples.csv") if line[0] != "#"))

    def having(self, role):
        return [row["sample"] for row in self.rows if row["role"] == role]

    def known(self, component, samples):
        return np.array([float(r[component]) for s in samples for r in self.rows if r["sample"] == s])

    def pure(self, component):
        samples = [s for s in self.having("standard") if self.known(component, [s])[0] > 0]
        return self.known(component, samples), [self.a[s] for s in samples]

    def unit(self, component):
        return np.mean([a / c for c, a in zip(*self.pure(component))], axis=0)

    def at(self, curve, nm):
        return np.interp(nm, self.nm, curve)

    def within(self, start, end):
        return (self.nm >= start) & (self.nm <= end)

    def line(self, component, signal):
        levels, spectra = self.pure(component)
        return np.polyfit(levels, [signal(a) for a in spectra], 1)

    def read_back(self, component, signal):
        slope, intercept = self.line(component, signal)
        return lambda a: (signal(a) - intercept) / slope

    def derivative(self, curve, order, delta):
        def one(nm):
            near = abs(self.nm - nm) <= delta / 2 + 1e-9
            if near.sum() < 3 or not np.isfinite(curve[near]).all():
                return np.nan
            return np.polyder(np.poly1d(np.polyfit(self.nm[near] - nm, curve[near], 2)), order)(0)

        return np.array([one(nm) for nm in self.nm])

    def tell(self, command, options, component, found, samples, sheet=""):
        for s in samples:
            OUT.writerow([self.name + sheet, command, options, component, s, f"{found(self.a[s]):.7f}"])


def pls(x, y, factors):
    mean, left, w, p, q = x.mean(0), x - x.mean(0), [], [], []
    for _ in range(factors):
        w.append(left.T @ (y - y.mean()))
        score = left @ w[-1]
        p.append(left.T @ score / (score @ score))
        q.append(y @ score / (score @ score))
        left = left - np.outer(score, p[-1])
    vector = np.array(w).T @ np.linalg.solve(np.array(p) @ np.array(w).T, q)
    return lambda a: (a - mean) @ vector + y.mean()
