# A data frame goes to netmort as a Stata file (format 118). Unlike CSV, that keeps every bit of a number, the value
# labels beside their codes, and R's row numbers in messages. haven and foreign would refuse or change names that Stata
# itself forbids, such as KoboToolbox's group/name, and netmort reads.

longest_text <- 2045

# netmort takes the text NA for a missing value, as in a file that R wrote. This invisible mark keeps it text.
text_mark <- "\u2060"

write_stata <- function(data, file, name) {
  if (ncol(data) == 0 || ncol(data) > 32767) fail(name, " has ", ncol(data), " columns. Give it from 1 to 32,767.")
  names <- as_utf8(names(data))
  long <- names[nchar(names, "bytes") > 128]
  if (length(long) > 0) fail(name, ": shorten these column names to 128 bytes, or leave the columns out: ", listed(long, 3), ".")
  columns <- unname(Map(stata_column, data, paste0(name, ", column '", names, "'")))
  field <- function(part) unlist(lapply(columns, `[[`, part))
  sets <- ifelse(vapply(columns, function(column) length(column$labels) > 0, NA), paste0("set", seq_along(columns)), "")
  tag <- function(name, ...) c(charToRaw(paste0("<", name, ">")), ..., charToRaw(paste0("</", name, ">")))
  header <- c(charToRaw("<stata_dta>"), tag(
    "header", tag("release", charToRaw("118")), tag("byteorder", charToRaw("LSF")), tag("K", little(ncol(data), 2)),
    tag("N", little(c(nrow(data), 0), 4)), tag("label", raw(2)), tag("timestamp", raw(1))
  ))
  before <- list(
    tag("variable_types", little(field("type"), 2)), tag("varnames", padded(names, 129)), tag("sortlist", raw(2 * (ncol(data) + 1))),
    tag("formats", padded(field("format"), 57)), tag("value_label_names", padded(sets, 129)),
    tag("variable_labels", padded(field("question"), 321)), tag("characteristics")
  )
  labels <- Map(function(column, set) tag("lbl", label_table(column$labels, set)), columns[nzchar(sets)], sets[nzchar(sets)])
  after <- list(tag("strls"), tag("value_labels", unlist(labels)), charToRaw("</stata_dta>"))
  width <- sum(field("width"))
  offsets <- cumsum(c(0, length(header), length(tag("map", raw(112))), lengths(before), length(tag("data")) + width * nrow(data), lengths(after)))

  out <- file(file, "wb")
  on.exit(close(out))
  writeBin(c(header, tag("map", as.raw(outer(256^(0:7), offsets, function(unit, n) n %/% unit %% 256))), unlist(before), charToRaw("<data>")), out)
  for (rows in split(seq_len(nrow(data)), seq_len(nrow(data)) %/% max(1, 2^25 %/% width))) {
    cells <- lapply(columns, function(column) matrix(column$bytes(column$values[rows]), column$width))
    writeBin(as.vector(do.call(rbind, cells)), out)
  }
  writeBin(c(charToRaw("</data>"), unlist(after)), out)
  file
}

stata_column <- function(x, name) {
  if (inherits(x, "POSIXt")) x <- as.Date(format(x, "%Y-%m-%d"))
  if (!is.atomic(x) || NCOL(x) != 1) fail(name, " holds a list or a table. Give one value for each row, or leave the column out.")
  column <- if (inherits(x, "Date")) {
    utils::modifyList(number_column(floor(as.numeric(x)) - as.numeric(as.Date("1960-01-01"))), list(format = "%td"))
  } else if (!is.null(attr(x, "labels", exact = TRUE)) || inherits(x, "haven_labelled")) {
    labelled_column(x, name)
  } else {
    plain_column(x, name)
  }
  question <- attr(x, "label", exact = TRUE)
  c(column, question = if (is_string(question)) strtrim(as_utf8(question), 80) else "")
}

plain_column <- function(x, name) {
  if (is.logical(x) && !all(is.na(x))) return(text_column(tolower(x), name))
  if (!(is.numeric(x) || inherits(x, "difftime")) || inherits(x, "integer64")) return(text_column(as.character(x), name))
  # Stata has no infinity, and it must not pass for a missing value.
  if (any(is.infinite(x))) text_column(exact_text(x), name) else number_column(as.double(x))
}

labelled_column <- function(x, name) {
  if (is.factor(x)) return(plain_column(x, name))
  labels <- attr(x, "labels", exact = TRUE)
  labels <- labels[!is.na(labels)]
  values <- as.vector(unclass(x))
  range <- attr(x, "na_range")
  if (!is.null(range)) values[which(values >= range[1] & values <= range[2])] <- NA
  values[values %in% attr(x, "na_values")] <- NA
  if (is.numeric(values) && is_whole(as.double(labels), 2e9)) return(c(plain_column(values, name), list(labels = labels)))
  # Stata labels only whole numbers, so other codes give way to their labels.
  text <- if (is.numeric(values)) exact_text(values) else values
  text_column(ifelse(values %in% labels, names(labels)[match(values, labels)], text), name)
}

is_whole <- function(x, most) all(abs(x) <= most & x == round(x), na.rm = TRUE)

number_column <- function(x) {
  stored <- function(type, width, missing, bytes) {
    list(values = x, type = type, width = width, format = "%9.0g", bytes = function(x) bytes(replace(x, is.na(x), missing), width))
  }
  if (is_whole(x, 100)) return(stored(65530, 1, 101, little))
  if (is_whole(x, 2e9)) return(stored(65528, 4, 2147483621, little))
  stored(65526, 8, 2^1023, function(x, width) writeBin(x, raw(), endian = "little"))
}

text_column <- function(x, name) {
  if (!all(validEnc(x))) fail(name, " holds text that is not valid in its encoding. Convert it with iconv(), or leave the column out.")
  x <- as_utf8(x)
  # Among numbers or dates, NA can only mean that one is missing.
  if ("NA" %in% x && !any(grepl("^[0-9]", x))) x[x %in% "NA"] <- paste0("NA", text_mark)
  x[is.na(x)] <- ""
  long <- nchar(x, "bytes") > longest_text
  if (any(long)) {
    warn(name, ": ", sum(long), " of its texts are over ", longest_text, " bytes, and netmort gets only their first 500 characters.")
    x[long] <- substr(x[long], 1, 500)
  }
  width <- max(1, nchar(x, "bytes"))
  list(values = x, type = width, width = width, format = paste0("%", width, "s"), bytes = function(x) padded(x, width))
}

label_table <- function(labels, set) {
  texts <- lapply(as_utf8(names(labels)), function(text) c(charToRaw(text), raw(1)))
  starts <- cumsum(c(0, lengths(texts)))
  table <- c(little(c(length(texts), starts[length(starts)], starts[-length(starts)], labels), 4), unlist(texts))
  c(little(length(table), 4), padded(set, 129), raw(3), table)
}

little <- function(x, size) writeBin(as.integer(x), raw(), size = size, endian = "little")

padded <- function(text, width) {
  kinds <- unique(text)
  bytes <- vapply(kinds, function(one) c(charToRaw(one), raw(width))[seq_len(width)], raw(width), USE.NAMES = FALSE)
  as.vector(matrix(bytes, width)[, match(text, kinds)])
}
