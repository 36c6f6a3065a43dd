# Simulated surveys as data frames.

nm_sample <- function(scenario, set = list(), ..., replicate = 1, condition = 1, network = FALSE, out = NULL, overwrite = FALSE, threads = NULL,
                      plugin = NULL, quiet = getOption("netmort.quiet", FALSE)) {
  if ("replicates" %in% ...names()) fail("Say which surveys to draw with `replicate`, as in replicate = 1:100.")
  flags <- c(if (check_flag(network, "network")) "--network", common_flags(threads, plugin))
  job <- write_samples(scenario_input(scenario, set, list(...)), replicate, condition, flags, out, overwrite, quiet)
  samples <- Map(read_sample, job$folders, replicate, condition, list(job$said), USE.NAMES = FALSE)
  if (length(samples) == 1) samples[[1]] else structure(samples, class = "netmort_samples")
}

write_samples <- function(input, replicate, condition, flags, out, overwrite, quiet) {
  if (!is_counts(replicate) || any(diff(replicate) != 1)) fail("`replicate` must be a number from 1, or a range such as 1:100.")
  if (!is_counts(condition) || length(condition) != 1) fail("`condition` must be one number, from 1.")
  numbers <- sprintf("%.0f", replicate)
  flags <- c(flag_arguments(list(replicate = paste(unique(numbers[c(1, length(numbers))]), collapse = "-"), condition = condition)), flags)
  job <- run_job("sample", input$source, input$keys, flags, out, overwrite, quiet)
  c(job, list(folders = if (length(numbers) == 1) job$folder else file.path(job$folder, numbers)))
}

read_sample <- function(folder, replicate, condition, said) {
  sample <- read_result(folder, said, "netmort_sample", "respondents")
  analysis <- read_yaml(file.path(folder, "analysis.yaml"))
  sample$about[c("replicate", "condition")] <- list(as.integer(replicate), as.integer(condition))
  # The main table is the respondents of the first survey, whatever its file is called.
  first <- match(TRUE, grepl("respondents$", names(sample)))
  structure(c(sample[first], sample[-first], list(analysis = analysis)), class = class(sample))
}

print.netmort_sample <- function(x, ...) {
  cat("Simulated survey ", x$about$replicate, " of ", x$about$input$name, "\n\n", sep = "")
  print_contents(x)
  invisible(x)
}

print_contents <- function(sample) {
  tables <- table_names(sample)
  rows <- vapply(unclass(sample)[tables], nrow, 0L)
  contents <- c(vapply(unclass(sample)[tables], function(table) listed(names(table), 9), ""), listed(names(sample$analysis)[-(1:3)], 9))
  starts <- paste(format(paste0("$", c(tables, "analysis"))), format(c(paste(rows, ifelse(rows == 1, "row ", "rows")), "keys"), justify = "right"), "")
  for (i in seq_along(starts)) {
    writeLines(strwrap(contents[i], max(60, getOption("width")), initial = starts[i], prefix = strrep(" ", nchar(starts[i]))))
  }
}

print.netmort_samples <- function(x, ...) {
  cat("A list of ", length(x), " simulated surveys of ", x[[1]]$about$input$name, ". The first holds:\n\n", sep = "")
  print_contents(x[[1]])
  invisible(x)
}

as.data.frame.netmort_samples <- function(x, ...) {
  stack_rows(lapply(x, function(sample) cbind(replicate = sample$about$replicate, as.data.frame(sample))))
}
