# Scoring estimates: a table of them, or a function that is tried on simulated surveys.

nm_score <- function(x, scenario = NULL, set = list(), ..., target = list(), replicates = NULL, condition = NULL, by = NULL, ignore = NULL,
                     out = NULL, overwrite = FALSE, threads = NULL, quiet = getOption("netmort.quiet", FALSE)) {
  if (!is.function(x)) {
    if (length(c(scenario, set, list(...), target, replicates, condition)) > 0) {
      fail("To test an estimator, give the function first: nm_score(my_estimator, scenario). A table of estimates takes only `by` and `ignore`.")
    }
    return(score_table(x, by, ignore, out, overwrite, quiet))
  }
  estimator <- list(run = x, name = if (is.name(substitute(x))) deparse(substitute(x)) else "estimator", target = checked_target(target), by = by)
  trial <- if (inherits(scenario, c("netmort_sample", "netmort_samples"))) {
    if (length(c(set, list(...), replicates, condition)) > 0) fail("These surveys are already drawn. Give their settings to nm_sample().")
    try_on_samples(estimator, scenario, quiet)
  } else {
    try_on_scenario(estimator, scenario_input(scenario, set, list(...)), replicates, condition, common_flags(threads, NULL), quiet)
  }
  score <- score_table(trial$rows, by, ignore, out, overwrite, quiet)
  if (length(trial$labels) > 0) {
    score$results <- cbind(score$results[1], setting = unname(trial$labels[as.character(score$results$condition)]), score$results[-1])
    score$about$text <- c(paste0("Condition ", names(trial$labels), ": ", trial$labels), "", score$about$text)
  }
  # The columns were chosen here, and not by the user.
  score$about$text <- score$about$text[!startsWith(score$about$text, "Note: The columns used are")]
  structure(append(unclass(score), list(replicates = trial$rows), 1), class = class(score))
}

score_table <- function(x, by, ignore, out, overwrite, quiet) {
  text <- character()
  if (is.data.frame(x)) {
    text <- tolower(names(Filter(function(column) is.character(column) || is.factor(column), x)))
    # netmort rounds stored numbers to 15 digits when it scores them, and takes text as it stands.
    x <- list2DF(lapply(x, function(column) if (is.double(column) && is.null(attributes(column))) exact_text(column) else column))
  } else if (is_string(x)) {
    x <- expand_path(x)
  } else {
    fail("`x` must be a function, a data frame of estimates, or the path of a file of them, not ", describe(x), ".")
  }
  job <- run_job("score", x, list(), c(sprintf("--by=%s", by), sprintf("--ignore=%s", ignore)), out, overwrite, quiet)
  read_result(job$folder, job$said, "netmort_score", "results", intersect(text, c("condition", tolower(by))))
}

try_on_samples <- function(estimator, samples, quiet) {
  if (inherits(samples, "netmort_sample")) samples <- list(samples)
  list(rows = try_estimator(estimator, length(samples), function(i) samples[[i]], quiet))
}

try_on_scenario <- function(estimator, input, replicates, conditions, flags, quiet) {
  replicates <- replicates %||% input$keys[["replicates"]] %||% 100
  if (!is_counts(replicates) || length(replicates) != 1) fail("`replicates` must be one number: how many surveys to draw.")
  if (!is.null(conditions) && !is_counts(conditions)) fail("`condition` must be numbers from 1.")
  folder <- tempfile("netmort-surveys-")
  on.exit(unlink(folder, recursive = TRUE))
  rows <- list()
  labels <- character()
  waiting <- unique(conditions %||% 1)
  while (length(waiting) > 0) {
    now <- waiting[1]
    waiting <- waiting[-1]
    job <- withCallingHandlers(
      write_samples(input, seq_len(replicates), now, flags, folder, FALSE, quiet),
      message = function(m) if (grepl("Choose another with --condition", conditionMessage(m), fixed = TRUE)) invokeRestart("muffleMessage")
    )
    sweep <- unlist(regmatches(job$said$log, regexec("^Condition \\d+ of (\\d+): (.*)[.] Choose another", job$said$log)))
    if (length(sweep) > 0) {
      labels[[as.character(now)]] <- sweep[3]
      if (is.null(conditions) && now == 1) waiting <- seq_len(as.integer(sweep[2]))[-1]
      if (!quiet) message("Condition ", now, " of ", sweep[2], ": ", sweep[3])
    }
    rows <- c(rows, list(try_estimator(estimator, replicates, function(i) read_sample(job$folders[i], i, now, job$said), quiet)))
    unlink(folder, recursive = TRUE)
  }
  list(rows = stack_rows(rows), labels = labels)
}
