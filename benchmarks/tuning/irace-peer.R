# irace, at the other end of the pipe that peers.js describes.

suppressMessages(library(irace))
input <- file("stdin", "r")
output <- pipe("cat", "w") # irace's own printing is thrown away below, and this must get past that.

say <- function(kind, number, setting) {
  values <- vapply(setting, function(value) if (is.na(value)) "" else as.character(value), "")
  writeLines(paste(c(kind, number, values), collapse = "\t"), output)
  flush(output)
}

run <- function(experiment, scenario) {
  say("run", experiment$instance, experiment$configuration)
  list(cost = log(as.numeric(readLines(input, 1))))
}

sink(nullfile())
while (length(line <- readLines(input, 1)) > 0) {
  job <- strsplit(line, "\t")[[1]]
  parameters <- readParameters(text = job[-(1:4)], digits = 6)
  # By default irace refuses 30 parameters with fewer than 504 runs. 0 leaves the choice to it.
  few <- if (parameters$nbParameters * 20 > as.integer(job[2])) 4 else 0
  elites <- irace(list(
    parameters = parameters,
    targetRunner = run, instances = seq_len(as.integer(job[1])) - 1, maxExperiments = as.integer(job[2]),
    seed = as.integer(job[3]), testType = job[4], nbIterations = few, minNbSurvival = few,
    logFile = "", quiet = TRUE
  ))
  say("answer", job[2], elites[1, parameters$names])
}
