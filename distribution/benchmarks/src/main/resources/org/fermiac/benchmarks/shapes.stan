// Several targets in one program, so that rstan compiles once.
data {
  int kind;
  int d;
  real rho;
  int n;
  matrix[n, d] design;
  vector[n] outcome;
}
transformed data {
  // The coaching experiments of Rubin (1981).
  vector[8] effect = [28, 8, -3, 7, -1, 1, 18, 12]';
  vector[8] error = [15, 10, 16, 11, 9, 11, 10, 18]';
}
parameters {
  vector[d] x;
}
model {
  if (kind == 1) {
    x[1] ~ normal(0, 1);
    x[2:d] ~ normal(rho * x[1:(d - 1)], sqrt(1 - square(rho)));
  } else if (kind == 2) {
    x[1] ~ normal(0, 2);
    x[2] ~ normal(0.25 * (square(x[1]) - 4), 1);
  } else if (kind == 3) {
    x[1] ~ normal(0, 5);
    target += cauchy_lpdf(exp(x[2]) | 0, 5) + x[2];
    x[3:10] ~ normal(0, 1);
    effect ~ normal(x[1] + exp(x[2]) * x[3:10], error);
  } else {
    vector[n] eta = design * x;
    x ~ normal(0, 10);
    target += dot_product(outcome, eta) - sum(log1p_exp(eta));
  }
}
