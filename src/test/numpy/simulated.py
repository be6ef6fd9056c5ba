"""The published steps in NumPy, on two of the project's simulated examples. It needs no measured data.

Run from the project's folder, after mvn package:
python3 -B src/test/numpy/simulated.py > src/test/numpy/simulated.csv
"""
import subprocess
import tempfile

import numpy as np
from steps import Spectra, pls


def example(name):
    with tempfile.TemporaryDirectory() as folder:
        command = ["java", "-jar", "target/assayj.jar", "Open AssayJ Example", f"example={name}", f"output={folder}"]
        subprocess.run(command, check=True, capture_output=True)
        return Spectra(name, folder + "/simulated-")


two, three = example("chlorphenoxamine"), example("stability")
X, Y = "chlorphenoxamine", "caffeine"
x, y = two.unit(X), two.unit(Y)
at = two.at
MIXED = ["mixture 1", "mixture 4"]


def tell(command, options, component, found):
    two.tell(command, f"analyte={component} {options}", component, found, MIXED)


def on_line(command, options, component, signal):
    tell(command, options, component, two.read_back(component, signal))


def from_spectrum(command, options, component, nm, recover):
    """Reads a recovered spectrum on the component's own line of absorbance."""
    read = two.read_back(component, lambda a: at(a, nm))
    tell(command, f"{options} read={nm}", component, lambda a: read(recover(a)))


def factor(spectra, component, first, second):
    return np.mean([first(a) / second(a) for a in spectra.pure(component)[1]])


def mean(curve, start, end):
    return curve[two.within(start, end)].mean()


def auxiliary(component, divisor, level):
    """The level of the ratio spectrum, less the part that the component's own difference postulates."""
    def difference(a):
        return at(a / divisor, 222) - at(a / divisor, 236)

    spectra = two.pure(component)[1]
    b, a0 = np.polyfit([level(a / divisor) for a in spectra], [difference(a) for a in spectra], 1)
    return lambda a: level(a / divisor) - (difference(a) - a0) / b


# The zero-order methods.
on_line("Dual Wavelength", "wavelengths=222.4,261", X, lambda a: at(a, 222.4) - at(a, 261))
f = factor(two, Y, lambda a: at(a, 222), lambda a: at(a, 273))
on_line("Induced Dual Wavelength", "wavelengths=222,273", X, lambda a: at(a, 222) - f * at(a, 273))
f1, f2 = factor(two, Y, lambda a: at(a, 222), lambda a: at(a, 285)), at(x, 222) / at(y, 222)
slope, intercept = two.line(Y, lambda a: at(a, 222))
options = f"extended={Y} wavelengths=222,285"
tell("Induced Concentration Subtraction", options, Y, lambda a: (f1 * at(a, 285) - intercept) / slope)
tell("Induced Concentration Subtraction", options, X, lambda a: (at(a, 222) - f1 * at(a, 285)) / slope / f2)

# The ratio methods. Beyond the bands the divisors are noise, which nothing reads.
np.seterr(divide="ignore", invalid="ignore")
on_line("Ratio Difference", "wavelengths=226.3,235", X, lambda a: at(a / y, 226.3) - at(a / y, 235))


def without_y(a):
    return a - mean(a / y, 283, 290) * y


from_spectrum("Ratio Subtraction", f"extended={Y} plateau=283-290", X, 222.4, without_y)
options = f"extended={Y} plateau=283-290 plateau2=210-235"
from_spectrum("Extended Ratio Subtraction", options, Y, 273, lambda a: a - mean(without_y(a) / x, 210, 235) * x)
k = auxiliary(X, y, lambda p: at(p, 222))
from_spectrum("Constant Center", "wavelengths=222,236", Y, 273, lambda a: k(a) * y)
options = f"divisor={Y} wavelengths=222,236"
slope, intercept = two.line(Y, lambda a: at(a / y, 222))
tell("Induced Amplitude Modulation", options, Y, lambda a: (k(a) - intercept) / slope)
slope, intercept = two.line(X, lambda a: at(a / x, 222))
tell("Induced Amplitude Modulation", options, X, lambda a: (at((a / y - k(a)) * y / x, 222) - intercept) / slope)
twice = auxiliary(X, y, lambda p: at(p, 222) + at(p, 236))
tell("Independent Concentration Extraction", "wavelengths=222,236", Y, lambda a: twice(a) / 2)
for command in ("Zero Order Extraction", "Unity Subtraction"):
    from_spectrum(command, "wavelengths=222,236", X, 222.4, lambda a: a - twice(a) / 2 * y)
on_line("Mean Centering of Ratio Spectra", "range=205-290 read=226.8", X, lambda a: at(a / y, 226.8) - mean(a / y, 205, 290))
tell("Concentration Value", "order=0 plateau=283-290", Y, lambda a: mean(a / y, 283, 290))


# The derivative methods.
def d1(curve):
    return two.derivative(curve, 1, 4)


def peak_to_peak(curve):
    return at(curve, 215) - at(curve, 231)


on_line("Derivative Ratio", "order=1 delta=4 read=232", X, lambda a: at(d1(a / y), 232))
on_line("Derivative Zero Crossing", "order=1 delta=4 read=285", Y, lambda a: at(d1(a), 285))
slope, intercept = two.line(X, lambda a: peak_to_peak(d1(a)))
options = f"extended={Y} order=1 delta=4 plateau=284-292 wavelengths=215,231"
tell("Derivative Subtraction", options, X, lambda a: (peak_to_peak(d1(a) - mean(d1(a) / d1(y), 284, 292) * d1(y)) - intercept) / slope)


def reading(nm):
    return lambda a: three.at(three.derivative(a / three.unit("paracetamol"), 1, 4), nm)


first, second = reading(270), reading(240)
f = factor(three, "4-aminophenol", first, second)
options = "analyte=aceclofenac divisor=paracetamol order=1 delta=4 wavelengths=270,240"
found = three.read_back("aceclofenac", lambda a: first(a) - f * second(a))
three.tell("Unlimited Derivative Ratio", options, "aceclofenac", found, MIXED)

# The classical and the multivariate methods.
on_line("Direct Absorbance", "read=285", Y, lambda a: at(a, 285))
tell("Simultaneous Equations", "wavelengths=222,273", X, lambda a: np.linalg.solve(np.array([at(x, [222, 273]), at(y, [222, 273])]).T, at(a, [222, 273]))[0])
standards = two.having("standard")
known = np.array([two.known(component, standards) for component in (X, Y)]).T
used = two.within(210, 300)
spectra = np.array([two.a[name] for name in standards])
units = np.linalg.lstsq(known, spectra[:, used], rcond=None)[0]
tell("Classical Least Squares", "range=210-300", X, lambda a: np.linalg.lstsq(units.T, a[used], rcond=None)[0][0])
coefficients = np.linalg.pinv([at(a, [222, 240, 273]) for a in spectra]) @ known[:, 0]
tell("Inverse Least Squares", "wavelengths=222,240,273", X, lambda a: at(a, [222, 240, 273]) @ coefficients)
model = pls(spectra[:, used], known[:, 0], 2)
tell("Partial Least Squares", "range=210-300 factors=2", X, lambda a: model(a[used]))
centre = spectra[:, used].mean(0)
u, s, vt = np.linalg.svd(spectra[:, used] - centre, full_matrices=False)
vector = vt[:2].T @ (u[:, :2].T @ known[:, 0] / s[:2])
tell("Principal Component Regression", "range=210-300 factors=2", X, lambda a: (a[used] - centre) @ vector + known[:, 0].mean())
