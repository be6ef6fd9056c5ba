"""The published steps of some methods in NumPy and SciPy, as a reference for the Java.

Run from the project's folder: python3 -B src/test/numpy/methods.py > src/test/numpy/results.csv
"""
import numpy as np
from scipy.optimize import nnls
from steps import OUT, Spectra, pls

dyes, metals = (Spectra(name, f"../shared/data/mixtures/{name}/") for name in ("sarabia-e102-e110", "harvey-cu-co-cr-ni"))
T, S = BOTH = "tartrazine", "sunset_yellow"
t, s = dyes.unit(T), dyes.unit(S)
MIXED = ["M26", "M44", "M62"]
TERNARY = [name for name in metals.a if name.startswith("cucrco_")][:3]


def both(command, options, solve):
    for k, dye in enumerate(BOTH):
        dyes.tell(command, options, dye, lambda a: solve(a)[k], MIXED)


def equations(read):
    return lambda a: np.linalg.solve(np.array([read(t), read(s)]).T, read(a))


def area(a, start, end):
    nm, a = dyes.nm[dyes.within(start, end)], a[dyes.within(start, end)]
    return np.sum(np.diff(nm) * (a[1:] + a[:-1]) / 2)


# The classical methods. The unit spectra cross at ISO.
ISO = 455.4
dyes.tell("Direct Absorbance", f"analyte={S} read=522", S, dyes.read_back(S, lambda a: dyes.at(a, 522)), MIXED)
both("Simultaneous Equations", "wavelengths=427,482", equations(lambda a: dyes.at(a, [427, 482])))


def q_ratio(a):
    """The textbook form, but with each dye's own absorptivity at the isoabsorptive point."""
    qm, qt, qs = (dyes.at(curve, 482) / dyes.at(curve, ISO) for curve in (a, t, s))
    shares = np.array([qm - qs, qt - qm]) / (qt - qs)
    return shares * dyes.at(a, ISO) / [dyes.at(t, ISO), dyes.at(s, ISO)]


def absorbance_subtraction(a):
    factor = np.mean([dyes.at(b, ISO) / dyes.at(b, 520) for b in dyes.pure(S)[1]])
    slope, intercept = dyes.line(S, lambda b: dyes.at(b, ISO))
    total, extended = (np.array([dyes.at(a, ISO), factor * dyes.at(a, 520)]) - intercept) / slope
    return total - extended, extended


def amplitude_modulation(a):
    plateau = (a / s)[dyes.within(515, 525)].mean()
    return dyes.at(a / s, ISO) - plateau, plateau


both("Q-Absorbance Ratio", f"wavelengths={ISO},482", q_ratio)
both("Absorbance Subtraction", f"extended={S} wavelengths={ISO},520", absorbance_subtraction)
both("Amplitude Modulation", f"extended={S} plateau=515-525 read={ISO}", amplitude_modulation)
both("Area Under Curve", "ranges=400-440,470-510", equations(lambda a: [area(a, 400, 440), area(a, 470, 510)]))
dyes.tell("Area Under Curve", f"analyte={T} ranges=400-440", T, dyes.read_back(T, lambda a: area(a, 400, 440)), ["M20", "M60"], ":one dye")

# Bivariate calibration, at the wavelengths that Kaiser's determinant picks.
slopes, intercepts = np.array([np.polyfit(*dyes.pure(dye), 1) for dye in BOTH]).swapaxes(0, 1)
determinants = abs(np.outer(slopes[0], slopes[1]) - np.outer(slopes[1], slopes[0]))
pair = list(np.unravel_index(determinants.argmax(), determinants.shape))
both("Bivariate Calibration", "", lambda a: np.linalg.solve(slopes[:, pair].T, (a - intercepts.sum(0))[pair]))

# The derivative methods.
for dye, order, nm in ((T, 1, 482), (S, 1, 427), (S, 2, 542.8)):
    found = dyes.read_back(dye, lambda a: dyes.at(dyes.derivative(a, order, 20), nm))
    dyes.tell("Derivative Zero Crossing", f"analyte={dye} order={order} delta=20 read={nm}", dye, found, MIXED)
cu, co, cr = (metals.unit(metal) for metal in ("Cu", "Co", "Cr"))


def d1(curve):
    return metals.derivative(curve, 1, 20)


found = metals.read_back("Co", lambda a: metals.at(d1(a / (cu + cr)), 530))
metals.tell("Double Divisor", "analyte=Co interferents=Cu;Cr order=1 delta=20 read=530", "Co", found, TERNARY)
inner = d1(metals.unit("Ni") / co)
found = metals.read_back("Cr", lambda a: metals.at(d1(d1(a / co) / inner), 563.2))
metals.tell("Successive Derivative Ratio", "analyte=Cr interferents=Co;Ni divisor=Co delta=20 read=563.2", "Cr", found, [name for name in metals.a if name.startswith("crnico_")][:3])

# H-point standard addition: the mixtures with equal sunset yellow are additions of tartrazine.
for level in "246":
    series = [f"M{c}{level}" for c in "246"]
    (b1, a1), (b2, a2) = (np.polyfit([0, 2, 4], [dyes.at(dyes.a[m], nm) for m in series], 1) for nm in (445, 518.5))
    dyes.tell("H-Point Standard Addition", f"analyte={T} wavelengths=445,518.5", T, lambda a: (a1 - a2) / (b1 - b2), series[:1], ":additions")


# Interval PLS by NIPALS, with ten inner folds and an outer loop that leaves out each standard.
def interval_pls(x, y, intervals, factors):
    def error(some):
        points, fold = np.concatenate(some), np.arange(len(y)) % 10
        found = [pls(x[fold != f][:, points], y[fold != f], factors)(x[fold == f][:, points]) - y[fold == f] for f in set(fold)]
        return np.sum(np.concatenate(found) ** 2)

    taken, left = [], list(intervals)
    while left:
        best = min(range(len(left)), key=lambda n: error(taken + [left[n]]))
        if taken and error(taken + [left[best]]) >= error(taken):
            break
        taken.append(left.pop(best))
    points = np.concatenate(taken)
    model = pls(x[:, points], y, factors)
    return lambda a: model(a[..., points])


standards = metals.having("standard")
x, y = np.array([metals.a[m] for m in standards]), metals.known("Co", standards)
points = np.flatnonzero(metals.within(400, 800))
intervals = [points[n * len(points) // 6 : (n + 1) * len(points) // 6] for n in range(6)]
options = "analyte=Co range=400-800 intervals=6 factors=4"
metals.tell("Interval Partial Least Squares", options, "Co", interval_pls(x, y, intervals, 4), TERNARY)
outer = [interval_pls(np.delete(x, i, 0), np.delete(y, i), intervals, 4)(x[i]) - y[i] for i in range(len(y))]
OUT.writerow([metals.name, "Interval Partial Least Squares", options + " table=factors", "Co", "RMSECV", f"{np.sqrt(np.mean(np.square(outer))):.7f}"])


# MCR-ALS. Without tartrazine's partner in the sheet, sunset yellow is the foreign component.
def mcr(components, standards, impure=None):
    x, samples = np.array([dyes.a[m] for m in standards]), np.array([dyes.a[m] for m in dyes.having("validation")])
    known, every = np.array([dyes.known(c, standards) for c in components]).T, np.vstack([x, samples])
    spectra = np.array([nnls(known, column)[0] for column in x.T]).T
    if impure:
        foreign = 0
        for _ in range(200):
            amounts = np.linalg.lstsq(spectra.T, dyes.a[impure] - foreign, rcond=None)[0].clip(0)
            foreign = (dyes.a[impure] - amounts @ spectra).clip(0)
        spectra, known = np.vstack([spectra, foreign]), np.pad(known, ((0, 0), (0, 1)))
    squares = [np.inf]
    while len(squares) < 2 or squares[-1] < 0.999 * squares[-2]:
        amounts = np.vstack([known, [nnls(spectra.T, a)[0] for a in samples]])
        spectra = np.array([nnls(amounts, column)[0] for column in every.T]).T
        squares.append(np.sum((every - amounts @ spectra) ** 2))
    return lambda a: np.linalg.lstsq(spectra.T, a, rcond=None)[0]


both("Multivariate Curve Resolution", "range=340-570 foreign=0", mcr(BOTH, dyes.having("standard")))
found = mcr([T], ["M20", "M40", "M60"], "M26")
dyes.tell("Multivariate Curve Resolution", "range=340-570 foreign=1", T, lambda a: found(a)[0], MIXED, ":one dye")
