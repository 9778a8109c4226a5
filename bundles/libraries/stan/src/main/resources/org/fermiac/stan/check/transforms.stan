// Constraints. For each: from_ maps unconstrained coordinates to a value and adds the log Jacobian to
// the target, free_ is its inverse, and is_ tests a value. They follow Stan 2.32 where it has them.

real lower_from_(real x, real low, real high) {
  if (low == negative_infinity()) {
    return x;
  }
  target += x;
  return low + exp(x);
}

real upper_from_(real x, real low, real high) {
  if (high == positive_infinity()) {
    return x;
  }
  target += x;
  return high - exp(x);
}

real interval_from_(real x, real low, real high) {
  if (high == positive_infinity()) {
    return lower_from_(x, low, high);
  }
  if (low == negative_infinity()) {
    return upper_from_(x, low, high);
  }
  require_(low < high, "The lower bound {0} must be below the upper bound {1}.", low, high);
  real negative = x > 0 ? -x : x;
  real odds = exp(negative);
  real gap = (high - low) * (odds / (1 + odds));
  target += log(high - low) + negative - 2 * log1p(odds);
  return if_else(x > 0, high - gap, low + gap);
}

real affine_from_(real x, real shift, real multiplier) {
  positive_(multiplier);
  target += log(multiplier);
  return shift + multiplier * x;
}

real lower_free_(real y, real low, real high) {
  return low == negative_infinity() ? y : log(y - low);
}

real upper_free_(real y, real low, real high) {
  return high == positive_infinity() ? y : log(high - y);
}

real interval_free_(real y, real low, real high) {
  if (high == positive_infinity()) {
    return lower_free_(y, low, high);
  }
  return low == negative_infinity() ? log(high - y) : log((y - low) / (high - y));
}

real affine_free_(real y, real shift, real multiplier) {
  return (y - shift) / multiplier;
}

// Stick-breaking.
vector simplex_from_(vector x, int n) {
  vector[n] y;
  real stick = 1;
  real log_stick = 0;
  for (k in 1 : n - 1) {
    real u = x[k] - log(n - k);
    real negative = u > 0 ? -u : u;
    real odds = exp(negative);
    real larger = inv(1 + odds);
    real log_larger = -log1p(odds);
    target += log_stick + negative + 2 * log_larger;
    y[k] = stick * larger * if_else(u > 0, 1, odds);
    stick *= larger * if_else(u > 0, odds, 1);
    log_stick += log_larger + if_else(u > 0, negative, 0);
  }
  y[n] = stick;
  return y;
}

vector simplex_free_(vector y) {
  int n = size(y);
  vector[n] rest = reverse(cumulative_sum(reverse(y)));
  vector[n - 1] x;
  for (k in 1 : n - 1) {
    x[k] = log(y[k] / rest[k + 1] * (n - k));
  }
  return x;
}

int is_simplex_(vector y) {
  int negatives = 0;
  for (next in y) {
    negatives += next < 0;
  }
  return negatives == 0 && fabs(sum(y) - 1) <= 1e-8;
}

void simplex_(vector y) {
  require_(is_simplex_(y),
      "The probabilities are not a simplex: they sum to {0}, and the least is {1}.", sum(y),
      min(y));
}

vector ordered_from_(vector x, int n) {
  vector[n] y = x;
  for (k in 2 : n) {
    target += x[k];
    y[k] = y[k - 1] + exp(x[k]);
  }
  return y;
}

vector ordered_free_(vector y) {
  vector[size(y)] x = y;
  for (k in 2 : size(y)) {
    x[k] = log(y[k] - y[k - 1]);
  }
  return x;
}

int is_ordered_(vector y) {
  int faults = 0;
  for (k in 2 : size(y)) {
    faults += !(y[k] > y[k - 1]);
  }
  return faults == 0;
}

vector positive_ordered_from_(vector x, int n) {
  target += x;
  return cumulative_sum(exp(x));
}

vector positive_ordered_free_(vector y) {
  return ordered_free_(append_row(0, y))[2 : ];
}

int is_positive_ordered_(vector y) {
  return is_ordered_(y) && min(y) >= 0;
}

vector unit_vector_from_(vector x, int n) {
  real squared_length = dot_self(x);
  positive_(squared_length);
  target += -0.5 * squared_length;
  return x * inv_sqrt(squared_length);
}

vector unit_vector_free_(vector y) {
  return y;
}

int is_unit_vector_(vector y) {
  return fabs(dot_self(y) - 1) <= 1e-8;
}

// The Helmert basis, which is orthonormal, so the Jacobian is 1.
vector sum_to_zero_vector_from_(vector x, int n) {
  vector[n] y = rep_vector(0, n);
  real total = 0;
  for (back in 1 : n - 1) {
    int k = n - back;
    real share = x[k] * inv_sqrt(k * (k + 1.0));
    total += share;
    y[k] = total;
    y[k + 1] -= k * share;
  }
  return y;
}

vector sum_to_zero_vector_free_(vector y) {
  vector[size(y)] before = cumulative_sum(y);
  vector[size(y) - 1] x;
  for (k in 1 : size(x)) {
    x[k] = (before[k] - k * y[k + 1]) * inv_sqrt(k * (k + 1.0));
  }
  return x;
}

int is_sum_to_zero_vector_(vector y) {
  return fabs(sum(y)) <= 1e-8;
}

matrix sum_to_zero_matrix_from_(vector x, int height, int width) {
  matrix[height, width] y;
  for (j in 1 : width - 1) {
    y[ : , j] = sum_to_zero_vector_from_(to_matrix(x, height - 1, width - 1)[ : , j], height);
  }
  for (i in 1 : height) {
    y[i] = sum_to_zero_vector_from_(y[i, : width - 1]', width)';
  }
  return y;
}

vector sum_to_zero_matrix_free_(matrix y) {
  matrix[rows(y), cols(y) - 1] x;
  for (i in 1 : rows(y)) {
    x[i] = sum_to_zero_vector_free_(y[i]')';
  }
  for (j in 1 : cols(x)) {
    x[2 : , j] = sum_to_zero_vector_free_(x[ : , j]);
  }
  return to_vector(x[2 : ]);
}

int is_sum_to_zero_matrix_(matrix y) {
  return max(fabs(append_row(row_sums_(y), row_sums_(y')))) <= 1e-8;
}

// Each column is a simplex.
matrix column_stochastic_matrix_from_(vector x, int height, int width) {
  matrix[height, width] y;
  for (j in 1 : width) {
    y[ : , j] = simplex_from_(to_matrix(x, height - 1, width)[ : , j], height);
  }
  return y;
}

vector column_stochastic_matrix_free_(matrix y) {
  matrix[rows(y) - 1, cols(y)] x;
  for (j in 1 : cols(y)) {
    x[ : , j] = simplex_free_(y[ : , j]);
  }
  return to_vector(x);
}

int is_column_stochastic_matrix_(matrix y) {
  int faults = 0;
  for (j in 1 : cols(y)) {
    faults += !is_simplex_(y[ : , j]);
  }
  return faults == 0;
}

matrix row_stochastic_matrix_from_(vector x, int height, int width) {
  return column_stochastic_matrix_from_(to_vector(to_matrix(x, height, width - 1)'), width,
      height)';
}

vector row_stochastic_matrix_free_(matrix y) {
  return to_vector(to_matrix(column_stochastic_matrix_free_(y'), cols(y) - 1, rows(y))');
}

int is_row_stochastic_matrix_(matrix y) {
  return is_column_stochastic_matrix_(y');
}

// log(1 - tanh(x)^2), which stays finite where tanh rounds to 1.
real log_sech_squared_(real x) {
  return 2 * (log2() - x - log1p_exp(-2 * x));
}

// The coordinates are the inverse hyperbolic tangents of the partial correlations, row by row.
matrix cholesky_factor_corr_from_(vector x, int n, int width) {
  matrix[n, n] factor = rep_matrix(0, n, n);
  for (i in 1 : n) {
    real log_rest = 0;
    for (j in 1 : i - 1) {
      real u = x[(i - 1) * (i - 2) / 2 + j];
      real shrinkage = log_sech_squared_(u);
      factor[i, j] = tanh(u) * exp(0.5 * log_rest);
      target += shrinkage + 0.5 * log_rest;
      log_rest += shrinkage;
    }
    factor[i, i] = exp(0.5 * log_rest);
  }
  return factor;
}

real partial_correlation_free_(matrix factor, int i, int j) {
  return atanh(factor[i, j] / norm2(factor[i, j : i]));
}

vector cholesky_factor_corr_free_(matrix factor) {
  vector[rows(factor) * (rows(factor) - 1) / 2] x;
  for (i in 2 : rows(factor)) {
    for (j in 1 : i - 1) {
      x[(i - 1) * (i - 2) / 2 + j] = partial_correlation_free_(factor, i, j);
    }
  }
  return x;
}

int is_cholesky_factor_corr_(matrix factor) {
  return is_cholesky_factor_cov_(factor) && max(fabs(rows_dot_self(factor) - 1)) <= 1e-8;
}

// Here the partial correlations go column by column (Lewandowski, Kurowicka and Joe 2009).
matrix corr_matrix_from_(vector x, int n, int width) {
  matrix[n, n] factor = rep_matrix(0, n, n);
  vector[n] log_rest = rep_vector(0, n);
  for (j in 1 : n) {
    factor[j, j] = exp(0.5 * log_rest[j]);
    for (i in j + 1 : n) {
      real u = x[(j - 1) * n - j * (j + 1) / 2 + i];
      real shrinkage = log_sech_squared_(u);
      factor[i, j] = tanh(u) * exp(0.5 * log_rest[i]);
      target += 0.5 * (n - j + 1) * shrinkage;
      log_rest[i] += shrinkage;
    }
  }
  return tcrossprod(factor);
}

vector corr_matrix_free_(matrix y) {
  int n = rows(y);
  matrix[n, n] factor = cholesky_(y);
  vector[n * (n - 1) / 2] x;
  for (j in 1 : n) {
    for (i in j + 1 : n) {
      x[(j - 1) * n - j * (j + 1) / 2 + i] = partial_correlation_free_(factor, i, j);
    }
  }
  return x;
}

int is_corr_matrix_(matrix y) {
  return is_cov_matrix_(y) && max(fabs(diagonal(y) - 1)) <= 1e-8;
}

// Row by row, with the logarithms of the diagonal.
matrix cholesky_factor_cov_from_(vector x, int height, int width) {
  matrix[height, width] factor = rep_matrix(0, height, width);
  int next = 0;
  for (i in 1 : height) {
    for (j in 1 : min(i, width)) {
      factor[i, j] = x[next + j];
    }
    next += min(i, width);
    if (i <= width) {
      target += x[next];
      factor[i, i] = exp(x[next]);
    }
  }
  return factor;
}

vector cholesky_factor_cov_free_(matrix factor) {
  int width = cols(factor);
  vector[rows(factor) * width - width * (width - 1) / 2] x;
  int next = 0;
  for (i in 1 : rows(factor)) {
    for (j in 1 : min(i, width)) {
      next += 1;
      x[next] = i == j ? log(factor[i, j]) : factor[i, j];
    }
  }
  return x;
}

int is_cholesky_factor_cov_(matrix factor) {
  return rows(factor) >= cols(factor) && min(diagonal(factor)) > 0 && max(fabs(factor
      - lower_triangle_(factor))) <= 0;
}

matrix cov_matrix_from_(vector x, int n, int width) {
  target += n * log2();
  for (k in 1 : n) {
    target += (n - k + 1) * x[k * (k + 1) / 2];
  }
  return tcrossprod(cholesky_factor_cov_from_(x, n, n));
}

vector cov_matrix_free_(matrix y) {
  return cholesky_factor_cov_free_(cholesky_(y));
}

int is_cov_matrix_(matrix y) {
  return is_symmetric_(y) && min(diagonal(cholesky_or_nan_(y))) > 0;
}
