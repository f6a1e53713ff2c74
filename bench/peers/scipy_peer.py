"""Times SciPy on one case, with hand-written Jacobians: scipy_peer.py CASE SIZE."""

import json
import math
import sys

import numpy as np
from scipy import linalg, optimize, sparse
from scipy.sparse.linalg import bicgstab, splu

from timing import timed


def three_equations(_):
    def residual(v):
        x, y, z = v.tolist()
        return [
            3 * x - math.cos(y * z) - 0.5,
            x * x - 81 * (y + 0.1) ** 2 + math.sin(z) + 1.06,
            math.exp(-x * y) + 20 * z + (10 * math.pi - 3) / 3,
        ]

    def jacobian(v):
        x, y, z = v.tolist()
        s, e = math.sin(y * z), math.exp(-x * y)
        return [[3, z * s, y * s], [2 * x, -162 * (y + 0.1), math.cos(z)], [-y * e, -x * e, 20]]

    return lambda: optimize.root(residual, [0.1, 0.1, -0.1], jac=jacobian, tol=1e-13).x


def kepler(rows):
    mean = 2 * np.pi * (np.arange(rows) + 0.5) / rows
    # Convergence is quadratic, so this tolerance on the step leaves only rounding error.
    return lambda: optimize.newton(lambda e: e - 0.3 * np.sin(e) - mean, mean, lambda e: 1 - 0.3 * np.cos(e), tol=1e-8)


def by_lu(ordering):
    return lambda matrix, b: splu(matrix, permc_spec=ordering).solve(b)


def sparse_newton(residual, jacobian, x, solve):
    while True:
        step = solve(jacobian(x), residual(x))
        x = x - step
        # Convergence is quadratic, so the error left is about the square of this step.
        if np.abs(step).max() < 1e-6:
            return x


def tridiagonal(n):
    def residual(x):
        f = (3 - 2 * x) * x + 1
        f[1:] -= x[:-1]
        f[:-1] -= 2 * x[1:]
        return f

    def jacobian(x):
        return sparse.diags([np.full(n - 1, -1.0), 3 - 4 * x, np.full(n - 1, -2.0)], [-1, 0, 1], format="csc")

    return lambda: sparse_newton(residual, jacobian, np.full(n, -1.0), by_lu("NATURAL"))


def bratu(n):
    def run():
        line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(n, n))
        laplacian = sparse.kronsum(line, line, format="csc")
        c = 6 / (n + 1) ** 2
        return sparse_newton(
            lambda u: laplacian @ u - c * np.exp(u),
            lambda u: (laplacian - sparse.diags(c * np.exp(u))).tocsc(),
            np.zeros(n * n),
            by_lu("MMD_AT_PLUS_A"),
        )

    return run


def convection(n):
    def run():
        h, one = 1 / (n + 1), sparse.identity(n)
        line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(n, n))
        slope = sparse.diags([-0.5, 0.5], [-1, 1], shape=(n, n))
        swirl = sparse.diags(2 * h * np.arange(1, n + 1) - 1)
        flow = sparse.kron(sparse.kron(slope, swirl) - sparse.kron(swirl, slope), one) + sparse.kron(
            sparse.identity(n * n), slope / 2
        )
        a = (sparse.kronsum(sparse.kronsum(line, line), line) + 60 * h * flow).tocsr()
        c = 6 * h * h
        # At this size splu takes minutes, and spilu costs more than it saves.
        return sparse_newton(
            lambda u: a @ u - c * np.exp(u),
            lambda u: a - sparse.diags(c * np.exp(u)),
            np.zeros(n**3),
            lambda matrix, b: bicgstab(matrix, b, atol=0)[0],
        )

    return run


def h_equation(n):
    def run():
        mu = (np.arange(1, n + 1) - 0.5) / n
        kernel = 0.9 / (2 * n) * mu[:, None] / (mu[:, None] + mu)
        return optimize.root(
            lambda h: h - 1 / (1 - kernel @ h),
            np.ones(n),
            jac=lambda h: np.eye(n) - kernel / ((1 - kernel @ h) ** 2)[:, None],
            tol=1e-12,
        ).x

    return run


def dense_lu(n):
    k = np.arange(n * n, dtype=float)
    matrix = np.asfortranarray(np.sin(k * k).reshape(n, n))
    return lambda: linalg.lu_solve(linalg.lu_factor(matrix, check_finite=False), np.ones(n), check_finite=False)


def decay_fit(rows):
    k = np.arange(rows, dtype=float)
    t = 10 * k / rows
    y = 2.5 * np.exp(-0.7 * t) + 0.5 + 0.05 * np.sin(k * k)

    def model(t, a, rate, c):
        return a * np.exp(-rate * t) + c

    def jacobian(t, a, rate, _):
        e = np.exp(-rate * t)
        return np.column_stack([e, -a * t * e, np.ones_like(t)])

    return lambda: optimize.curve_fit(model, t, y, p0=[1, 1, 0], jac=jacobian, ftol=1e-10)[0]


def main(case, size):
    cases = (three_equations, kepler, tridiagonal, bratu, convection, h_equation, dense_lu, decay_fit)
    run = {f.__name__: f for f in cases}[case](int(size))
    print(json.dumps(timed(run)))


main(*sys.argv[1:])
