# Errors and warnings with classes, and the checks of arguments that raise them.

fail <- function(..., class = "netmort_input_error", status = NA_integer_) {
  # R would cut a long list of faults at 1,000 characters.
  old <- options(warning.length = 8170)
  on.exit(options(old))
  stop(errorCondition(paste0(...), status = status, class = c(class, "netmort_error")))
}

warn <- function(..., class = NULL) {
  warning(warningCondition(paste0(...), class = c(class, "netmort_warning")))
}

`%||%` <- function(x, otherwise) if (is.null(x)) otherwise else x

is_string <- function(x) is.character(x) && length(x) == 1 && !is.na(x) && nzchar(x)

is_named <- function(x) !is.null(names(x)) && !anyNA(names(x)) && all(nzchar(names(x)))

is_keys <- function(x) identical(class(x), "list") && length(x) > 0 && is_named(x)

is_counts <- function(x) is.numeric(x) && length(x) > 0 && all(is.finite(x) & x >= 1 & x == round(x))

check_flag <- function(x, name) {
  if (!isTRUE(x) && !isFALSE(x)) fail("`", name, "` must be TRUE or FALSE.")
  x
}

describe <- function(x) {
  if (is.null(x)) return("NULL")
  paste0("an object of class '", class(x)[1], "'", if (is.vector(x)) paste(" and length", length(x)))
}

listed <- function(x, most = 12) {
  paste0(paste(utils::head(x, most), collapse = ", "), if (length(x) > most) paste(" and", length(x) - most, "more"))
}
