# One command that writes a folder, from R's arguments to netmort's.

# Gives the folder, and what netmort said. `source` is a path, a name, a data frame, or NULL if `keys` say it all.
run_job <- function(command, source, keys, flags, out, overwrite, quiet) {
  if (!is.null(out) && !is_string(out)) fail("`out` must be the path of one folder.")
  folder <- expand_path(out %||% tempfile("netmort-"))
  flags <- c(flags, paste0("--out=", folder), if (check_flag(overwrite, "overwrite")) "--overwrite")
  check_flag(quiet, "quiet")
  # Copies of a survey are confidential, and last no longer than the command.
  scratch <- tempfile("netmort-input-")
  dir.create(scratch, mode = "0700")
  on.exit(unlink(scratch, recursive = TRUE))
  tables <- character()
  table <- function(data, key) {
    key <- sub("[.]file$", "", key)
    file <- paste0(scratch, "/", gsub("[^A-Za-z0-9_.]", "_", key), if (length(tables) > 0) paste0("-", length(tables)), ".dta")
    tables[file] <<- paste0("data frame '", key, "'")
    write_stata(data, file, tables[[file]])
  }
  reword <- function(lines) {
    for (file in names(tables)) {
      for (name in c(file, chartr("/", "\\", file), basename(file))) lines <- gsub(name, tables[[file]], lines, fixed = TRUE)
    }
    unmark(lines[!grepl("data frame '.*': read as Stata format", lines)])
  }
  if (is.data.frame(source)) source <- table(source, if (command == "score") "estimates" else "survey")
  if (is.null(source)) {
    source <- file.path(scratch, if (command %in% c("estimate", "twin")) "survey.yaml" else "scenario.yaml")
    writeLines("format: 1", source)
  }
  settings <- set_arguments(keys, table)
  filed <- sub("[.]file$", "", grep("[.]file$", names(keys), value = TRUE))
  list(said = call_clearing(c(command, flags), c(settings, "--", source), filed, quiet, reword), folder = folder)
}

# `deaths: deaths.csv` is short for `deaths: {file: deaths.csv}`, and netmort will not set deaths.file over it. So such a
# key, if it is among those `filed`, is cleared first.
call_clearing <- function(start, end, filed, quiet, reword) {
  said <- tryCatch(call_netmort(c(start, end), quiet, reword), netmort_input_error = identity)
  if (!inherits(said, "error")) return(said)
  key <- Find(function(key) grepl(paste0("'", key, "' is the single value"), conditionMessage(said), fixed = TRUE), filed)
  if (is.null(key)) raise(said)
  call_clearing(c(start, "--set", paste0(key, "=null")), end, setdiff(filed, key), quiet, reword)
}

raise <- function(error) fail(conditionMessage(error), class = class(error)[1], status = error$status)

# A scenario or an analysis as a source, and the keys to set on it.
input_of <- function(x, argument, file, ...) {
  changes <- do.call(c, lapply(list(...), dotted))
  if (inherits(x, "netmort_result")) return(list(source = result_file(x, file), keys = changes))
  if (is_string(x)) return(list(source = expand_path(x), keys = changes))
  if (!is.null(x) && !is_keys(x)) {
    fail("`", argument, "` must be a name, the path of a file, or a named list of keys, not ", describe(x), ". See ?netmort.")
  }
  own <- dotted(x)
  list(source = NULL, keys = c(own[!names(own) %in% names(changes)], changes))
}

scenario_input <- function(scenario, ...) {
  if (is.null(scenario)) fail("Give a scenario: a name from nm_scenarios(), or the path of a file.")
  input_of(scenario, "scenario", "scenario.yaml", ...)
}

analysis_input <- function(analysis, ...) {
  if (inherits(analysis, "netmort_estimate")) fail("Give the analysis or the data frames themselves, as they were given to nm_estimate().")
  input <- if (is.data.frame(analysis)) {
    list(source = analysis, keys = input_of(NULL, "analysis", "", ...)$keys)
  } else {
    input_of(analysis, "analysis", "analysis.yaml", ...)
  }
  if (is.null(input$source) && length(input$keys) == 0) fail("Give an analysis file, or data frames by their keys. See ?nm_estimate.")
  # A data frame takes the place of a table's file, and leaves its `columns` as they are.
  bare <- vapply(input$keys, is.data.frame, NA) & !grepl("[.]file$", names(input$keys))
  if (any(bare)) names(input$keys)[bare] <- paste0(names(input$keys)[bare], ".file")
  input
}

common_flags <- function(threads, plugin) {
  if (!is.null(plugin) && !is.character(plugin)) fail("`plugin` must be the paths of jars.")
  c(flag_arguments(list(threads = threads)), if (!is.null(plugin)) paste0("--plugin=", expand_path(plugin)))
}
