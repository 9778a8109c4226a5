// Does a heated bench help seeds to germinate? Each tray has an effect of its own.
data {
  int<lower=0> N;                        // taken from the number of rows
  array[N] int<lower=0> sown;
  array[N] int<lower=0, upper=sown> germinated;
  vector<lower=0, upper=1>[N] heated;
}
parameters {
  real baseline;
  real warmth;
  real<lower=0> spread;
  vector<multiplier=spread>[N] tray;
}
model {
  baseline ~ normal(0, 1.5);
  warmth ~ normal(0, 1);
  spread ~ exponential(2);
  tray ~ normal(0, spread);
  germinated ~ binomial_logit(sown, baseline + warmth * heated + tray);
}
generated quantities {
  real gain = inv_logit(baseline + warmth) - inv_logit(baseline);
  int next_heated_tray = binomial_rng(40, inv_logit(normal_rng(baseline + warmth, spread)));
}
