# Samples each line of shapes.txt with rstan's defaults: WELLS_FILE.
# Writes each one's data and, as little-endian doubles, its draws and its counts of leapfrog steps.
library(rstan)
arguments <- commandArgs(trailingOnly = TRUE)
wells <- as.matrix(read.csv(arguments[1]))
shapes <- read.table("shapes.txt", col.names = c("kind", "d", "rho", "rounds"))
# The counts do not depend on the compiler's optimisation, and a lower level builds much sooner.
writeLines(c("CXXFLAGS = -O1 -w", "CXX14FLAGS = -O1 -w"), "Makevars")
Sys.setenv(R_MAKEVARS_USER = normalizePath("Makevars"))
model <- stan_model("shapes.stan", boost_lib = "/usr/include")

for (s in seq_len(nrow(shapes))) {
  data <- as.list(shapes[s, c("kind", "d", "rho")])
  is_regression <- data$kind == 4
  data$design <- if (is_regression) unname(cbind(1, wells[, -1])) else matrix(0, 2, data$d)
  data$outcome <- if (is_regression) unname(wells[, 1]) else c(0, 0)
  data$n <- nrow(data$design)
  stan_rdump(names(data), sprintf("data-%d.R", s), envir = list2env(data))
  for (round in seq_len(shapes$rounds[s])) {
    fit <- sampling(model, data, seed = round, refresh = 0)
    steps <- sapply(get_sampler_params(fit), function(chain) chain[, "n_leapfrog__"])
    cost <- c(sum(steps), sum(steps[1:1000, ]))
    writeBin(as.vector(as.array(fit, pars = "x")), sprintf("draws-%d-%d", s, round), endian = "little")
    writeBin(as.double(cost), sprintf("cost-%d-%d", s, round), endian = "little")
  }
}
