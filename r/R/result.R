# A result is a list of the folder's tables, by their files' names, and `about`: all else that is known of the run.

read_result <- function(folder, said, class, main, text = character()) {
  record <- read_yaml(file.path(folder, "run.json"))
  files <- grep("[.]csv$", names(record$outputs), value = TRUE)
  tables <- lapply(file.path(folder, files), read_table, text)
  names(tables) <- chartr("-", "_", sub("[.]csv$", "", files))
  about <- c(said, list(folder = normalizePath(folder, winslash = "/"), input = record$input, versions = record$versions))
  structure(c(tables[order(names(tables) != main)], list(about = about)), class = c(class, "netmort_result"))
}

table_names <- function(x) names(Filter(is.data.frame, unclass(x)))

as.data.frame.netmort_result <- function(x, ...) x[[1]]

print.netmort_result <- function(x, ...) {
  # netmort's last lines point at files, where a user of R has tables.
  text <- x$about$text[!grepl("^(Results: |Report: |The report is )", x$about$text)]
  writeLines(unlist(lapply(text[seq_len(max(0, which(nzchar(text))))], wrap_prose)))
  cat("\n")
  writeLines(wrap_prose(paste0("Tables: ", paste0("$", table_names(x), collapse = ", "), ".", if (has_report(x)) " nm_report() opens the report.")))
  if (!is_temporary(x$about$folder)) writeLines(paste("Files:", x$about$folder))
  invisible(x)
}

# A table's rows have runs of spaces, and stay whole.
wrap_prose <- function(line) {
  if (grepl("  ", line, fixed = TRUE) || nchar(line) <= 100) line else strwrap(line, 101)
}

print.netmort_text <- function(x, ...) {
  writeLines(x)
  invisible(x)
}

is_temporary <- function(folder) startsWith(folder, normalizePath(tempdir(), winslash = "/"))

has_report <- function(x) file.exists(file.path(x$about$folder, "report.html"))

# A file of a result. A temporary folder does not outlast its session, though the result may have been saved.
result_file <- function(x, name) {
  if (!dir.exists(x$about$folder)) {
    fail("The files of this result were in ", x$about$folder, ", which is gone. Make it again, with `out` to keep its folder.")
  }
  file <- file.path(x$about$folder, name)
  if (!file.exists(file)) fail("This result, of class '", class(x)[1], "', has no ", name, ".")
  file
}

nm_report <- function(x, open = interactive()) {
  if (!inherits(x, "netmort_result")) fail("`x` must be a result, such as that of nm_run(), not ", describe(x), ".")
  file <- result_file(x, "report.html")
  if (!check_flag(open, "open")) return(file)
  utils::browseURL(file)
  invisible(file)
}
