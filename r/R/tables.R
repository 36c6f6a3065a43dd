# netmort's CSV files as data frames. A column's name decides its type wherever its values could mislead.

text_columns <- c(
  "estimator", "network", "weighting", "quantity", "sex", "area", "month", "note", "survey", "source", "what", "treatment", "group",
  "name", "level", "flags", "cause", "place", "model", "statistic", "unit", "status", "stage", "age_group", "sweep.weighting"
)
integer_columns <- c(
  "condition", "replicate", "design", "age_from", "age_to", "n", "failed", "n_intervals", "surveys", "clusters", "per_cluster",
  "id", "respondent", "household", "line", "stratum", "cluster", "population.draw"
)
flag_columns <- c("chosen", "bias_limited", "fitted")

read_table <- function(file, text = character()) {
  cells <- function(what, ...) {
    scan(file, what, sep = ",", quote = "\"", na.strings = character(), quiet = TRUE, encoding = "UTF-8", comment.char = "", ...)
  }
  names <- unguard(cells("", nlines = 1))
  # In twin.csv, `survey` is the survey's value.
  text <- c(text, setdiff(text_columns, if (basename(file) == "twin.csv") "survey"))
  columns <- cells(rep(list(""), length(names)), skip = 1, multi.line = FALSE)
  list2DF(stats::setNames(Map(typed, columns, names, names %in% text), names))
}

typed <- function(cells, name, is_text) {
  kinds <- unique(cells)
  values <- replace(kinds, !nzchar(kinds), NA)
  values <- if (is_text) unguard(values) else converted(values, name)
  values[match(cells, kinds)]
}

converted <- function(values, name) {
  all_are <- function(pattern) all(grepl(pattern, values[!is.na(values)], perl = TRUE))
  named <- function(fits, pattern) fits && all_are(pattern)
  if (named(grepl("(^|[_.])date$|recall_start$|_interview$", name), "^\\d{4}-\\d\\d-\\d\\d$")) return(as.Date(values))
  if (named(name %in% flag_columns, "^[01]$")) return(values == "1")
  if (named(name %in% integer_columns, "^(0|[1-9]\\d{0,8})$")) return(as.integer(values))
  if (all_are("^-?(0|[1-9]\\d*)([.]\\d+)?([eE][-+]?\\d+)?$")) return(as.numeric(values))
  if (all_are("^(yes|no|true|false)$")) return(ifelse(is.na(values), NA, values %in% c("yes", "true")))
  unguard(values)
}

# Takes off the apostrophe that stops a spreadsheet from running text as a formula.
unguard <- function(text) unmark(sub("^'(?=['\\s\\p{Z}]*[=@+-])", "", text, perl = TRUE))

unmark <- function(text) gsub(text_mark, "", text, fixed = TRUE)

# YAML 1.1 would take a network called n for FALSE, and a seed is too large for an integer.
read_yaml <- function(file) {
  flag <- function(word) if (word %in% c("true", "false")) word == "true" else word
  whole <- function(digits) if (nchar(digits) > 15) digits else as.numeric(digits)
  text <- paste(lines_of(read_bytes(file)), collapse = "\n")
  yaml::yaml.load(text, handlers = list("bool#yes" = flag, "bool#no" = flag, int = whole), eval.expr = FALSE)
}

# The rows of several data frames, with NA where one lacks a column.
stack_rows <- function(frames) {
  names <- unique(unlist(lapply(frames, names)))
  list2DF(lapply(stats::setNames(nm = names), function(name) {
    blank <- Find(function(frame) name %in% names(frame), frames)[[name]][NA_integer_]
    do.call(c, lapply(unname(frames), function(frame) frame[[name]] %||% rep(blank, nrow(frame))))
  }))
}
