/* Times C MINPACK's hybrj1 on the three-equation system, with a hand-written Jacobian. */
#include <cminpack.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { SAMPLES = 11, SOLVES = 5000 };

static int three_equations(void *unused, int n, const double *x, double *f, double *jacobian, int stride, int wanted) {
  if (wanted == 1) {
    f[0] = 3 * x[0] - cos(x[1] * x[2]) - 0.5;
    f[1] = x[0] * x[0] - 81 * (x[1] + 0.1) * (x[1] + 0.1) + sin(x[2]) + 1.06;
    f[2] = exp(-x[0] * x[1]) + 20 * x[2] + (10 * M_PI - 3) / 3;
    return 0;
  }
  double s = sin(x[1] * x[2]), e = exp(-x[0] * x[1]);
  double rows[3][3] = {{3, x[2] * s, x[1] * s}, {2 * x[0], -162 * (x[1] + 0.1), cos(x[2])}, {-x[1] * e, -x[0] * e, 20}};
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++) jacobian[i + stride * j] = rows[i][j];
  return 0;
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

static int ascending(const void *a, const void *b) { return *(const double *)a < *(const double *)b ? -1 : 1; }

int main(void) {
  double x[3], f[3], jacobian[9], work[24], times[SAMPLES];
  for (int sample = 0; sample < SAMPLES; sample++) {
    double start = now();
    for (int k = 0; k < SOLVES; k++) {
      x[0] = 0.1, x[1] = 0.1, x[2] = -0.1;
      hybrj1(three_equations, NULL, 3, x, f, jacobian, 3, 1e-10, work, 24);
    }
    times[sample] = (now() - start) / SOLVES;
  }
  qsort(times, SAMPLES, sizeof *times, ascending);
  printf("{\"seconds\": %.6g, \"x\": [%.17g, %.17g, %.17g]}\n", times[SAMPLES / 2], x[0], x[1], x[2]);
}
