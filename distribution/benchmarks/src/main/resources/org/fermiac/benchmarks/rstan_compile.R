# Compiles a Stan program at -O3, unless the same program is already there: PROGRAM COMPILED_FILE.
# The file keeps the model with the processor seconds that compiling it took.
arguments <- commandArgs(trailingOnly = TRUE)

# Stan 2.21 declares "real y[N]" and takes the argument "real[] y", where later versions say "array".
old_syntax <- function(code) {
  code <- gsub("//[^\n]*", "", code)
  code <- gsub("array\\[([, ]*)\\] (\\w+)", "\\2[\\1]", code, perl = TRUE)
  gsub("array(\\[[^]]+\\])\\s+(\\w+(?:<[^>]*>)?(?:\\[[^]]*\\])?)\\s+(\\w+)", "\\2 \\3\\1", code, perl = TRUE)
}

code <- old_syntax(paste(c(readLines(arguments[1], warn = FALSE), ""), collapse = "\n"))
version <- as.character(packageVersion("rstan"))
kept <- if (file.exists(arguments[2])) readRDS(arguments[2])
if (!identical(kept$code, code) || !identical(kept$version, version)) {
  library(rstan)
  makevars <- tempfile()
  writeLines(c("CXXFLAGS = -O3 -w", "CXX14FLAGS = -O3 -w", "CXX17FLAGS = -O3 -w"), makevars)
  Sys.setenv(R_MAKEVARS_USER = makevars)
  time <- system.time(model <- stan_model(model_code = code, boost_lib = "/usr/include"))
  seconds <- sum(time[c("user.self", "sys.self", "user.child", "sys.child")])
  saveRDS(list(code = code, version = version, model = model, seconds = seconds, when = Sys.time()), arguments[2])
}
