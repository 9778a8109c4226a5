// Functions of sequences. A vector here also stands for a row or an array, and for a matrix if the
// result is a scalar.

real sum(vector x) {
  real total = 0;
  for (i in 1 : size(x)) {
    total += x[i];
  }
  return total;
}

int sum(array[] int x) {
  int total = 0;
  for (i in 1 : size(x)) {
    total += x[i];
  }
  return total;
}

real prod(vector x) {
  real product = 1;
  for (i in 1 : size(x)) {
    product *= x[i];
  }
  return product;
}

int prod(array[] int x) {
  int product = 1;
  for (i in 1 : size(x)) {
    product *= x[i];
  }
  return product;
}

real max(vector x) {
  real most = negative_infinity();
  for (next in x) {
    most = if_else(next > most || next != next, next, most);
  }
  return most;
}

real min(vector x) {
  return -max(-x);
}

int max(array[] int x) {
  insist_(size(x) > 0, "The array is empty.");
  int most = x[1];
  for (next in x) {
    most = max(most, next);
  }
  return most;
}

int min(array[] int x) {
  insist_(size(x) > 0, "The array is empty.");
  int least = x[1];
  for (next in x) {
    least = min(least, next);
  }
  return least;
}

real mean(vector x) {
  insist_(size(x) > 0, "The argument is empty.");
  return sum(x) / size(x);
}

real variance(vector x) {
  real squares = dot_self(x - mean(x));
  return squares / max(1, size(x) - 1);
}

real sd(vector x) {
  return sqrt(variance(x));
}

real dot_product(vector x, vector y) {
  return sum(x .* y);
}

real dot_self(vector x) {
  return sum(square(x));
}

real norm1(vector x) {
  return sum(fabs(x));
}

real norm2(vector x) {
  return sqrt(dot_self(x));
}

real squared_distance(vector x, vector y) {
  return dot_self(x - y);
}

real squared_distance(real x, real y) {
  return square(x - y);
}

real distance(vector x, vector y) {
  return norm2(x - y);
}

real distance(real x, real y) {
  return fabs(x - y);
}

// What to subtract before exponentiating. Any finite number would do, so it has no derivative.
real shift_(vector x) {
  real most = size(x) > 0 ? value_(x[1]) : 0;
  for (i in 2 : size(x)) {
    most = larger_(most, x[i]);
  }
  return if_else(is_inf(most), 0, most);
}

real log_sum_exp(vector x) {
  real shift = shift_(x);
  return shift + log_(sum(exp(x - shift)));
}

vector softmax(vector x) {
  vector[size(x)] powers = exp(x - shift_(x));
  return powers * inv(sum(powers));
}

vector log_softmax(vector x) {
  return x - log_sum_exp(x);
}

real log_mix(vector proportions, vector terms) {
  probability_(proportions);
  return log_sum_exp(log_(proportions) + terms);
}

vector cumulative_sum(vector x) {
  vector[size(x)] sums;
  real total = 0;
  for (i in 1 : size(x)) {
    total += x[i];
    sums[i] = total;
  }
  return sums;
}

array[] int cumulative_sum(array[] int x) {
  array[size(x)] int sums;
  int total = 0;
  for (i in 1 : size(x)) {
    total += x[i];
    sums[i] = total;
  }
  return sums;
}

array[] int sort_indices_desc(vector x) {
  return sort_indices_asc(-x);
}

vector sort_asc(vector x) {
  return x[sort_indices_asc(x)];
}

vector sort_desc(vector x) {
  return x[sort_indices_desc(x)];
}

array[] int sort_asc(array[] int x) {
  return x[sort_indices_asc(x)];
}

array[] int sort_desc(array[] int x) {
  return x[sort_indices_desc(x)];
}

int rank(vector x, int which) {
  real own = x[which];
  int below = 0;
  for (next in x) {
    below += next < own;
  }
  return below;
}

real sorted_quantile_(vector sorted, real probability) {
  probability_(probability);
  real place = 1 + (size(sorted) - 1) * probability;
  int below = to_int(place);
  return sorted[below] + (place - below) * (sorted[min(below + 1, size(sorted))] - sorted[below]);
}

real quantile(vector x, real probability) {
  return sorted_quantile_(sort_asc(x), probability);
}

array[] real quantile(vector x, array[] real probabilities) {
  vector[size(x)] sorted = sort_asc(x);
  array[size(probabilities)] real quantiles;
  for (i in 1 : size(probabilities)) {
    quantiles[i] = sorted_quantile_(sorted, probabilities[i]);
  }
  return quantiles;
}
