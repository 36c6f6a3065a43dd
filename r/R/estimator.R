# Calling a user's estimator on each survey, and setting its answers beside the truth.

target_columns <- c("quantity", "sex", "age_from", "age_to", "area", "month", "network")
measure_columns <- c("estimate", "se", "lower", "upper")

checked_target <- function(target) {
  target <- if (is_string(target) && is.null(names(target))) list(quantity = target) else as.list(target)
  if (length(target) > 0 && !(is_named(target) && all(names(target) %in% target_columns) && all(lengths(target) == 1))) {
    fail("`target` must give one value each for some of ", listed(target_columns), ", as in list(quantity = \"45q15\", sex = \"female\").")
  }
  target
}

estimator_fault <- function(...) fail(..., class = "netmort_estimator_error")

# The rows of replicates.csv for one condition. `sample_at(i)` gives the i-th of `count` surveys.
try_estimator <- function(estimator, count, sample_at, quiet) {
  rows <- vector("list", count)
  numbers <- integer(count)
  errors <- character()
  shown <- Sys.time() - 10
  for (i in seq_len(count)) {
    if (!quiet && difftime(Sys.time(), shown, units = "secs") >= 10) {
      message("Running ", estimator$name, " on survey ", i, " of ", count, ".")
      shown <- Sys.time()
    }
    sample <- sample_at(i)
    numbers[i] <- sample$about$replicate
    answer <- tryCatch(estimator$run(as_analyst_sees(sample)), error = identity)
    if (inherits(answer, "error")) {
      errors <- c(errors, paste0("on survey ", numbers[i], ": ", conditionMessage(answer)))
    } else if (!is.null(answer)) {
      rows[[i]] <- cbind(replicate = numbers[i], beside_truth(as_rows(answer, estimator, numbers[i]), sample$truth))
    }
  }
  rows <- Filter(Negate(is.null), rows)
  report_errors(estimator$name, errors, count, length(rows) > 0)
  cbind(condition = sample$about$condition, with_failures(stack_rows(rows), numbers, estimator$by))
}

report_errors <- function(name, errors, count, answered) {
  if (!answered) {
    estimator_fault(
      name, "() gave no estimate for any of the ", count, " surveys. ", if (length(errors) > 0) paste("It stopped", errors[1]) else "It returned NULL.",
      "\nTo debug it, call it on one survey from nm_sample()."
    )
  }
  if (length(errors) > 0) {
    warn(
      name, "() stopped with an error on ", length(errors), " of ", count, " surveys, which count as failed. The first was ", errors[1],
      class = "netmort_estimator_warning"
    )
  }
}

# An estimator never sees the truth, or the world behind it.
as_analyst_sees <- function(sample) {
  sample[c("truth", "people", "ties")] <- NULL
  sample$about$input <- sample$about$input["name"]
  sample
}

as_rows <- function(answer, estimator, replicate) {
  wrong <- function(...) {
    estimator_fault(
      "On survey ", replicate, ", ", estimator$name, "() returned ", ..., ". It must return one number, or a data frame, list or named vector ",
      "with `estimate`, and perhaps `se`, `lower` and `upper`. See ?nm_score."
    )
  }
  rows <- as_columns(answer, wrong)
  if (!"estimate" %in% names(rows)) wrong("no `estimate`, only ", listed(names(rows)))
  if (any(c("replicate", "condition") %in% names(rows))) wrong("`replicate` or `condition`, which nm_score() adds itself")
  for (name in intersect(measure_columns, names(rows))) {
    if (!is.numeric(rows[[name]]) && !all(is.na(rows[[name]]))) wrong("`", name, "` as ", class(rows[[name]])[1], ", not as numbers")
    rows[[name]] <- as.double(rows[[name]])
  }
  labels <- c(if (!"method" %in% names(rows)) list(estimator = estimator$name), estimator$target)
  rows <- c(labels[setdiff(names(labels), names(rows))], rows)
  list2DF(lapply(rows, rep_len, max(lengths(rows))))
}

as_columns <- function(answer, wrong) {
  if (is.atomic(answer) && length(answer) == 1) answer <- list(estimate = answer)
  if (!is.data.frame(answer) && (!is.vector(answer) || !is_named(answer))) wrong(describe(answer))
  columns <- lapply(as.list(answer), function(x) if (is.factor(x)) as.character(x) else x)
  sizes <- lengths(columns)
  if (!all(vapply(columns, is.atomic, NA))) wrong("a list within a list")
  if (any(sizes == 0)) wrong("nothing in ", listed(names(columns)[sizes == 0]), "; return NULL or NA where there is no estimate")
  if (!all(sizes %in% c(1, max(sizes, 1)))) wrong("columns of different lengths")
  lapply(columns, as.vector)
}

# Adds each row's truth, and the key columns that it left unsaid. A row with no estimate need not say what it was for.
beside_truth <- function(rows, truth) {
  if ("truth" %in% names(rows)) return(rows)
  # A difference between two arms is no target of its own.
  if (!"network" %in% names(rows)) truth <- truth[!grepl("-minus-", truth$network, fixed = TRUE), ]
  given <- intersect(target_columns, names(rows))
  unsaid <- setdiff(target_columns, c(given, "network"))
  found <- vapply(seq_len(nrow(rows)), function(i) {
    tryCatch(truth_row(rows[i, given, drop = FALSE], truth), netmort_estimator_error = function(e) if (is.na(rows$estimate[i])) NA_integer_ else raise(e))
  }, 0L)
  rows <- cbind(rows[setdiff(names(rows), setdiff(given, "network"))], truth[found, c(setdiff(given, "network"), unsaid, "truth")], row.names = NULL)
  first <- intersect(c("estimator", "network", target_columns, "truth"), names(rows))
  rows[c(first, setdiff(names(rows), first))]
}

truth_row <- function(key, truth) {
  if (identical(key$age_to, Inf)) key$age_to <- NA
  wanted <- utils::modifyList(list(area = NA, month = NA), as.list(key))
  fits <- which(Reduce(`&`, Map(function(name, value) truth[[name]] %in% value, names(wanted), wanted)))
  if (length(fits) > 0 && nrow(unique(truth[fits, c(setdiff(target_columns, "network"), "truth")])) == 1) return(fits[1])
  choices <- truth[if (length(fits) > 0) fits else seq_len(nrow(truth)), ]
  choices <- choices[order(!choices$quantity %in% key$quantity, choices$quantity == "degree"), ]
  choices <- unique(Filter(function(column) !all(is.na(column)), choices[target_columns]))
  estimator_fault(
    if (length(key) == 0) "Say what is estimated." else paste0(
      if (length(fits) == 0) "No truth fits " else "More than one truth fits ", paste(names(key), unlist(key), sep = " = ", collapse = ", "), "."
    ),
    " Pick a row below, with `target` or with columns beside `estimate`. The scenario's estimators and age_groups decide which there are.\n",
    paste(utils::capture.output(print(utils::head(choices, 40), row.names = FALSE)), collapse = "\n")
  )
}

# A survey that gave no estimate keeps its rows, so that it counts as failed.
with_failures <- function(rows, replicates, by) {
  if (all(is.na(rows$estimate))) estimator_fault("Every estimate is NA. To debug the estimator, call it on one survey from nm_sample().")
  rows <- rows[!is.na(rows$truth) | !is.na(rows$estimate), ]
  keys <- intersect(c("estimator", "method", "weighting", target_columns, by), names(rows))
  group <- do.call(paste, c(rows[keys], sep = "\r"))
  failures <- lapply(split(rows, group), function(own) {
    lacking <- setdiff(replicates, own$replicate)
    cbind(replicate = lacking, own[rep(1, length(lacking)), c(keys, "truth")])
  })
  # netmort lists the groups as it meets them, which should be in the estimator's order.
  rows <- stack_rows(c(list(rows), failures[unique(group)]))
  list2DF(rows[order(rows$replicate), ])
}
