/* Times Newton's method on CHOLMOD for Bratu's problem: cholmod_peer SIDE DIMENSIONS KEEP.
   The pattern is analysed once. With KEEP = 1, the factors are kept while the steps shrink fivefold. */
#include <cholmod.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* The lower triangle of the Laplacian, with the diagonal first in each column. */
static cholmod_sparse *laplacian(int side, int dimensions, int n, cholmod_common *common) {
  cholmod_sparse *a = cholmod_allocate_sparse(n, n, n * (dimensions + 1), 1, 1, -1, CHOLMOD_REAL, common);
  int *start = a->p, *row = a->i, used = 0;
  double *value = a->x;
  for (int j = 0; j < n; j++) {
    start[j] = used;
    row[used] = j, value[used++] = 2 * dimensions;
    for (int stride = 1; stride < n; stride *= side)
      if (j / stride % side < side - 1) row[used] = j + stride, value[used++] = -1;
  }
  start[n] = used;
  return a;
}

int main(int count, char **args) {
  int side = atoi(args[1]), dimensions = atoi(args[2]), keep = atoi(args[3]), n = pow(side, dimensions);
  double begun = now(), c = 6.0 / ((side + 1) * (side + 1)), *u = calloc(n, sizeof *u);
  cholmod_common common;
  cholmod_start(&common);
  cholmod_sparse *jacobian = laplacian(side, dimensions, n, &common);
  cholmod_factor *factors = cholmod_analyze(jacobian, &common);
  cholmod_dense *residual = cholmod_zeros(n, 1, CHOLMOD_REAL, &common), *step = NULL, *y = NULL, *e = NULL;
  int *start = jacobian->p, *row = jacobian->i;
  double *value = jacobian->x, *f = residual->x;

  /* The error left is about the square of a Newton step, and a share of one with old factors. */
  for (double size = INFINITY, previous = 0; size > (keep ? 1e-11 : 1e-6);) {
    for (int j = 0; j < n; j++) f[j] = 0;
    for (int j = 0; j < n; j++) {
      double source = c * exp(u[j]);
      value[start[j]] = 2 * dimensions - source;
      f[j] += 2 * dimensions * u[j] - source;
      for (int k = start[j] + 1; k < start[j + 1]; k++) f[j] -= u[row[k]], f[row[k]] -= u[j];
    }
    int refactors = !keep || size > previous / 5;
    if (refactors) cholmod_factorize(jacobian, factors, &common);
    cholmod_solve2(CHOLMOD_A, factors, residual, NULL, &step, NULL, &y, &e, &common);
    previous = refactors ? INFINITY : size;
    size = 0;
    for (int j = 0; j < n; j++) {
      u[j] -= ((double *)step->x)[j];
      size = fmax(size, fabs(((double *)step->x)[j]));
    }
  }
  printf("{\"seconds\": %.6g, \"x\": [%.17g, %.17g, %.17g]}\n", now() - begun, u[0], u[n / 2], u[n - 1]);
}
