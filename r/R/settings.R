# R's values as netmort's --set KEY=VALUE.

# One list of dotted keys. A named list changes only the keys that it names, unless it is wrapped in I().
dotted <- function(set, prefix = NULL) {
  if (length(set) == 0) return(list())
  if (!is.vector(set) || !is_named(set)) {
    fail("Every setting needs a name, as in set = list(survey.respondents = 5000, seed = 2).")
  }
  keys <- if (is.null(prefix)) names(set) else paste(prefix, names(set), sep = ".")
  do.call(c, unname(Map(function(key, value) {
    if (is_section(value, key)) dotted(value, key) else stats::setNames(list(value), key)
  }, as_utf8(keys), set)))
}

# Some names are a user's own, as a column called consent.given is, and cannot be part of a dotted key.
is_section <- function(value, key) {
  if (!is_keys(value) || startsWith(key, "sweep.")) return(FALSE)
  !grepl("(^|[.])(keep|dont_know_in|levels|variables)$", key) || !any(grepl("[.=]", names(value)))
}

# `table` writes a data frame, and gives its path.
set_arguments <- function(keys, table) {
  twice <- unique(names(keys)[duplicated(names(keys))])
  if (length(twice) > 0) fail("These keys are given twice: ", listed(twice), ". Keep one of each.")
  if (any(grepl("=", names(keys), fixed = TRUE))) fail("A key cannot hold '='. Write set = list(survey.respondents = 5000).")
  unlist(Map(function(key, value) c("--set", paste0(key, "=", as_yaml(value, key, table))), names(keys), keys), use.names = FALSE)
}

as_yaml <- function(value, key, table) {
  if (is.null(value)) return("null")
  if (is.data.frame(value)) return(yaml_text(table(value, key)))
  if (is.matrix(value)) value <- unname(split(value, row(value)))
  if (inherits(value, "POSIXt")) value <- format(value, "%Y-%m-%d")
  items <- if (is.list(value)) {
    steps <- if (is_named(value)) names(value) else seq_along(value)
    vapply(seq_along(value), function(i) as_yaml(value[[i]], paste0(key, ".", steps[i]), table), "")
  } else {
    yaml_scalars(value, key)
  }
  yaml_collection(items, value, key)
}

yaml_collection <- function(items, value, key) {
  if (length(value) == 0) return(if (is.list(value)) "{}" else "[]")
  # A name on a single number is what quantile() or coef() left there, unless it is a sex or an age.
  if (!is.list(value) && length(value) == 1 && !isTRUE(grepl("^(female|male|[0-9]+)$", names(value)))) return(items)
  if (is.null(names(value))) return(paste0("[", paste(items, collapse = ", "), "]"))
  if (!is_named(value)) fail(key, ": name all of its items, or none.")
  paste0("{", paste0(yaml_text(names(value)), ": ", items, collapse = ", "), "}")
}

yaml_scalars <- function(x, key) {
  if (!is.atomic(x) || is.complex(x) || is.raw(x)) fail(key, ": give numbers, text, dates, TRUE or FALSE, or a list of them, not ", describe(x), ".")
  if (anyNA(x)) fail(key, ": this holds NA. Give a value, or NULL to take the key out.")
  if (is.logical(x)) return(ifelse(x, "true", "false"))
  if (is.numeric(x) && !inherits(x, "integer64")) return(exact_text(as.vector(unclass(x))))
  text <- as.character(x)
  home <- startsWith(text, "~/")
  yaml_text(replace(text, home, expand_path(text[home])))
}

yaml_text <- function(x) {
  x <- as_utf8(x)
  plain <- grepl("^[A-Za-z0-9][A-Za-z0-9_./-]*$", x, perl = TRUE) & tolower(x) != "null"
  quoted <- gsub("([\"\\\\])", "\\\\\\1", x)
  for (code in c(9, 10, 13)) quoted <- gsub(intToUtf8(code), sprintf("\\x%02x", code), quoted, fixed = TRUE)
  ifelse(plain, x, paste0("\"", quoted, "\""))
}

# Digits enough to give the same number back, with a point whatever the locale.
exact_text <- function(x) {
  x <- as.double(x)
  digits <- function(x, n) chartr(",", ".", sprintf("%.*g", n, x))
  text <- digits(x, 15L)
  text[is.na(x)] <- NA
  short <- which(as.numeric(text) != x)
  text[short] <- digits(x[short], 17L)
  text
}

# Named arguments as flags: per_cluster = c(10, 20) is --per-cluster=10,20.
flag_arguments <- function(flags) {
  flags <- Filter(Negate(is.null), flags)
  unlist(Map(function(name, value) {
    paste0("--", chartr("_", "-", name), "=", paste(yaml_scalars(value, name), collapse = ", "))
  }, names(flags), flags), use.names = FALSE)
}
