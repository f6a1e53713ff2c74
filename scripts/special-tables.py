"""Writes the reference values of the special functions, from mpmath at 70 digits or more.

    python3 scripts/special-tables.py > packages/autodiff/src/calculus/testing/special-values.txt

Each line holds a function, its order if it has one, x, and then the value, the first derivative and the
second. A number on the command line adds that many seeded random points for each function and order.
"""

import random
import sys

import mpmath as mp

DEGREE = mp.degree


def both(xs):
    return [sign * x for x in xs for sign in (1, -1)]


def norminv(p):
    if p > 0.5:
        return -norminv(1 - p)
    return mp.findroot(lambda x: mp.log(mp.ncdf(x) / p), -mp.sqrt(-2 * mp.log(2 * p)))


def psi(n, x):
    """mpmath takes too long far to the left, so reflect."""
    if x > -20:
        return mp.psi(n, x)
    return (-1) ** n * mp.psi(n, 1 - x) - mp.pi * mp.diff(lambda t: mp.cot(mp.pi * t), x, n)


def bessel(f):
    return lambda n, x: f(n, x, maxprec=40000, maxterms=10**6)


def besselk(n, x):
    """By the recurrence, which is stable: mpmath gives up on some large orders."""
    lower, higher = mp.besselk(0, x), mp.besselk(1, x)
    for k in range(1, abs(n) + 1):
        lower, higher = higher, lower + 2 * k / x * higher
    return lower


ANY = both([1e-9, 0.3, 2.5, 30, 400])
OUTSIDE_ONE = both([1 + 2**-40, 1.5, 1e9])
INSIDE_ONE = both([1e-9, 0.3, 1 - 2**-40])
ANGLES = both([1e-9, 17, 89.999, 179.99999, 1234.5, 1e15 + 1])
GAMMA = [1e-100, 1e-5, 0.5, 0.999, 1.4616, 2.001, 3.7, 9.99, 10.01, 33.3, 100.5, 170.2]
GAMMA += [-1e-9, -0.5, -0.999999, -1.5, -2.457, -7.0001, -30.3, -160.7]
BESSEL = [1e-12, 1e-4, 0.6, 2.4048, 7.5, 29.9, 130, 690]

# The function, its orders, the points, and the range of the random ones.
FUNCTIONS = {
    "sech": (mp.sech, None, ANY, (-50, 50)),
    "csch": (mp.csch, None, ANY, (-50, 50)),
    "coth": (mp.coth, None, both([1e-9, 0.3, 2.5, 9]), (-9, 9)),
    "acot": (mp.acot, None, ANY, (-50, 50)),
    "asec": (mp.asec, None, OUTSIDE_ONE, (1, 9)),
    "acsc": (mp.acsc, None, OUTSIDE_ONE, (-9, -1)),
    "sind": (lambda x: mp.sin(x * DEGREE), None, ANGLES, (-999, 999)),
    "cosd": (lambda x: mp.cos(x * DEGREE), None, ANGLES, (-999, 999)),
    "tand": (lambda x: mp.tan(x * DEGREE), None, ANGLES, (-999, 999)),
    "asind": (lambda x: mp.asin(x) / DEGREE, None, INSIDE_ONE, (-1, 1)),
    "acosd": (lambda x: mp.acos(x) / DEGREE, None, INSIDE_ONE, (-1, 1)),
    "atand": (lambda x: mp.atan(x) / DEGREE, None, ANY, (-50, 50)),
    "gamma": (mp.gamma, None, GAMMA, (-170, 170)),
    "lgamma": (lambda x: mp.log(abs(mp.gamma(x))), None, GAMMA + [1e6, 1e20, -1e6 - 0.25], (-200, 200)),
    "digamma": (lambda x: psi(0, x), None, GAMMA + [1e6, 1e20, -1e6 - 0.25], (-200, 200)),
    "polygamma": (psi, [1, 2, 7], [1e-5, 0.7, 11.5, 1e6, -0.3, -4.2, -100.9], (-30, 60)),
    "normcdf": (mp.ncdf, None, [0.1, 1.7, 6, -1e-9, -1.4, -1.42, -5, -20.1, -37.3], (-37, 6)),
    "normpdf": (mp.npdf, None, both([0.1, 1.7, 20.1, 37.3]), (-37, 37)),
    "norminv": (norminv, None, [1e-100, 1e-20, 0.001, 0.24, 0.25, 0.4999999, 0.7, 0.975, 1 - 2**-50], (0, 1)),
    "lambertw": (
        mp.lambertw,
        None,
        [-0.367879441171, -0.3678, -0.3, -0.24, -1e-9, 1e-12, 0.5, 3, 1e5, 1e100],
        (-0.3678, 20),
    ),
    "besselj": (bessel(mp.besselj), [0, 1, 5, -3, 120], BESSEL + [-7.5, 1e5, 1e15], (-700, 700)),
    "bessely": (bessel(mp.bessely), [0, 1, 5, -3, 120], BESSEL + [1e5, 1e15], (0, 700)),
    "besseli": (bessel(mp.besseli), [0, 1, 5, -3, 120], BESSEL + [-7.5], (-700, 700)),
    "besselk": (besselk, [0, 1, 5, -3, 120], BESSEL, (0, 700)),
}

# Large orders: near the turning point, and where e^x alone would overflow.
EXTRA = {"besselj": [900, 1000.5, 1500], "bessely": [900, 1000.5, 1500], "besseli": [500, 900], "besselk": [500, 900]}
LARGE_ORDER = 1000


def write(name, order, x):
    f = FUNCTIONS[name][0]
    curve = f if order is None else lambda t: f(order, t)
    # Central differences, with a step far below any distance to a pole, and digits to spare.
    with mp.workdps(70 + 2 * int(abs(mp.log10(abs(x))))):
        h = mp.mpf(min(abs(x), 1)) * mp.mpf(10) ** -22
        left, value, right = (mp.re(curve(mp.mpf(x) + k * h)) for k in (-1, 0, 1))
        row = [value, (right - left) / (2 * h), (right - 2 * value + left) / h**2]
    if all(1e-290 < abs(entry) < 1e290 for entry in row):
        print(name, *([] if order is None else [order]), repr(x), *(repr(float(entry)) for entry in row))


def main(count):
    generator = random.Random(1)
    for name, (_, orders, points, (low, high)) in FUNCTIONS.items():
        for order in orders or [None]:
            drawn = [generator.uniform(low, high) * generator.choice([1, 0.1, 0.01]) for _ in range(count)]
            for x in points + [x for x in drawn if low < x < high]:
                write(name, order, x)
        for x in EXTRA.get(name, []):
            write(name, LARGE_ORDER, x)


main(int(sys.argv[1]) if len(sys.argv) > 1 else 0)
