# Samples a model that rstan_compile.R has made: COMPILED_FILE DATA_FILE SEED.
# Reads the variables' names from names.txt and some unconstrained points from points.json.
# Writes rstan.json, and the draws as little-endian doubles. Every time is processor time.
library(rstan)
arguments <- commandArgs(trailingOnly = TRUE)
so_far <- function() sum(proc.time()[c("user.self", "sys.self", "user.child", "sys.child")])
compiled <- readRDS(arguments[1])
data <- jsonlite::fromJSON(arguments[2])
points <- lapply(jsonlite::read_json("points.json")$points, function(p) unlist(p$unconstrained))

empty <- sampling(compiled$model, data, chains = 0)
invisible(grad_log_prob(empty, points[[1]]))
to_gradient <- so_far()
fit <- sampling(compiled$model, data, seed = as.integer(arguments[3]), cores = 1, refresh = 0)
invisible(summary(fit))
to_summary <- so_far()
writeBin(as.vector(as.array(fit)[, , readLines("names.txt")]), "draws", endian = "little")
leapfrogs <- sum(sapply(get_sampler_params(fit), function(chain) chain[, "n_leapfrog__"]))
sampling_seconds <- sum(get_elapsed_time(fit))

# One long trajectory of tiny steps is a loop over the gradient in C++, with no R and no NUTS in it.
steps <- ceiling(0.1 * leapfrogs / sampling_seconds)
step_size <- 2^-40
gradient_seconds <- function(point) {
  path <- suppressWarnings(sampling(
    compiled$model, data,
    algorithm = "HMC", chains = 1, iter = 1, warmup = 0, refresh = 0,
    init = list(constrain_pars(empty, point)),
    control = list(adapt_engaged = FALSE, metric = "diag_e", stepsize = step_size, int_time = steps * step_size)
  ))
  # With the metric unit_e, rstan ignores the step size, and would time a trajectory that blows up.
  taken <- get_sampler_params(path)[[1]]
  stopifnot(taken[, "stepsize__"] == step_size, taken[, "accept_stat__"] > 0.99)
  sum(get_elapsed_time(path)) / steps
}

jsonlite::write_json(
  list(
    compiling = compiled$seconds, toGradient = to_gradient, toSummary = to_summary,
    sampling = sampling_seconds, leapfrogs = leapfrogs,
    gradientSeconds = sapply(points, gradient_seconds),
    gradients = lapply(points, function(point) I(as.vector(grad_log_prob(empty, point))))
  ),
  "rstan.json",
  auto_unbox = TRUE, digits = NA
)
