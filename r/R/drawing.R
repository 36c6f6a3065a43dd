# What the plots share: choosing rows, naming them, and two kinds of panel.

key_columns <- c("estimator", "network", "weighting", "quantity", "sex", "age_from", "age_to", "area", "month")

# Okabe and Ito's, which colour-blind readers can tell apart.
colours <- unname(palette.colors(9, "Okabe-Ito")[c(6, 7, 4, 8, 2, 3, 1, 9)])
symbols <- c(19, 17, 15, 18, 1, 2, 0, 5)
most_rows <- 30

varies <- function(x) length(unique(x)) > 1

# The rows that the user chose and that have a value, for one quantity. Areas and months are shown only if asked for.
chosen_rows <- function(rows, choice, value, first = NULL) {
  if (length(choice) > 0 && !(is_named(choice) && all(names(choice) %in% names(rows)))) {
    fail("plot() takes `main`, and columns' values to choose rows by, as in sex = \"female\". The columns are ", listed(names(rows), 15), ".")
  }
  for (name in names(choice)) {
    keep <- rows[[name]] %in% choice[[name]]
    if (!any(keep)) fail("No row has that ", name, ". Choose from ", listed(unique(rows[[name]])), ".")
    rows <- rows[keep, ]
  }
  rows <- rows[!is.na(rows[[value]]), ]
  if (nrow(rows) == 0) fail("There is nothing to plot: no row has a value for ", value, ".")
  if ("quantity" %in% names(rows)) headline_rows(rows, names(choice), first) else rows
}

headline_rows <- function(rows, chosen, first) {
  for (name in setdiff(intersect(c("area", "month"), names(rows)), chosen)) {
    if (anyNA(rows[[name]])) rows <- rows[is.na(rows[[name]]), ]
  }
  rows[rows$quantity %in% intersect(c(first, "45q15", "35q15", "cdr", "death_rate", "deaths", rows$quantity), rows$quantity)[1], ]
}

age_labels <- function(rows) {
  ifelse(is.na(rows$age_to), ifelse(rows$age_from %in% c(0, NA), "all ages", paste0(rows$age_from, "+")), paste0(rows$age_from, "-", rows$age_to - 1))
}

label_parts <- function(rows) {
  parts <- as.list(rows[intersect(c("estimator", "network", "weighting", "sex", "area", "month"), names(rows))])
  if (all(c("age_from", "age_to") %in% names(rows))) parts$ages <- age_labels(rows) else parts$ages <- rows[["age_from"]]
  parts
}

# What tells each row from the others.
row_labels <- function(rows, more = character()) {
  more <- names(Filter(varies, rows[more]))
  settings <- lapply(more, function(key) if (key == "setting") gsub("[a-z_]+[.]", "", rows[[key]]) else paste(sub(".*[.]", "", key), rows[[key]]))
  parts <- c(settings, Filter(varies, label_parts(rows)))
  if (length(parts) == 0) return(rep("", nrow(rows)))
  apply(do.call(cbind, parts), 1, function(words) paste(unique(words[!is.na(words)]), collapse = ", "))
}

# What all the rows share.
title_of <- function(rows) {
  quantity <- rows[["quantity"]][1]
  parts <- label_parts(rows)[c("estimator", "sex", if (!is_probability(quantity)) "ages")]
  plain <- c(cdr = "Crude death rate", death_rate = "Death rate", deaths = "Deaths", degree = "Degree")
  words <- c(if (isTRUE(quantity %in% names(plain))) plain[[quantity]] else quantity, unlist(lapply(Filter(Negate(varies), parts), `[`, 1)))
  paste(setdiff(words, c(NA, "all", "all ages")), collapse = ", ")
}

is_probability <- function(quantity) isTRUE(grepl("^\\d+q\\d+$", quantity))

quantity_title <- function(quantity) {
  if (is_probability(quantity)) return("Probability of dying")
  switch(quantity, cdr = "Deaths per 10,000 person-days", death_rate = "Deaths per person-year", deaths = "Deaths", quantity)
}

text_width <- function(text, cex = 1) max(0, graphics::strwidth(text, "inches", cex = cex))

# Labels shrink to fit beside their rows, and in half the page.
label_size <- function(labels) {
  page <- graphics::par("din")
  min(0.9, 0.5 * page[1] / text_width(labels), (page[2] - 1.8) / length(labels) / graphics::par("cin")[2] * 1.1)
}

legend_columns <- function(legend) max(1, min(length(legend), graphics::par("din")[1] %/% (text_width(legend, 0.9) + 0.6)))

# Lays out a page, and gives the settings to restore.
begin_panels <- function(count, left = NULL, legend = NULL) {
  if (length(left) > 2 * most_rows) message("These are ", length(left), " rows. To see fewer, choose some by their columns, as in sex = \"female\".")
  old <- graphics::par(c("mfrow", "cex", "mex", "oma", "mar", "mgp", "las", "tcl", "bty"))
  graphics::par(mfrow = c(1, count))
  graphics::par(cex = 1, mgp = c(2.6, 0.6, 0), las = 1, tcl = -0.3, bty = "l", mar = c(3.8, if (is.null(left)) 4 else 0.7, 0.5, 1))
  below <- if (length(legend) > 1) 0.19 * ceiling(length(legend) / legend_columns(legend)) + 0.1 else 0
  graphics::par(omi = c(0.3 + below, if (is.null(left)) 0 else text_width(left, label_size(left)) + 0.1, 0.45, 0))
  old
}

end_panels <- function(main, note, legend = NULL) {
  middle <- graphics::grconvertX(0.5, "ndc", "nic")
  fit <- function(text, cex) min(cex, 0.88 * graphics::par("din")[1] / text_width(text))
  graphics::mtext(main, outer = TRUE, line = 0.5, font = 2, at = middle, cex = fit(main, 1.1))
  graphics::mtext(note, 1, outer = TRUE, line = graphics::par("oma")[1] - 1.4, at = middle, cex = fit(note, 0.8), col = "grey30")
  if (length(legend) > 1) {
    graphics::legend(
      graphics::grconvertX(0.5, "ndc"), graphics::grconvertY(0.2, "inches"), legend, xjust = 0.5, yjust = 0, xpd = NA, bty = "n", cex = 0.9,
      ncol = legend_columns(legend), col = colours[seq_along(legend)], pch = symbols[seq_along(legend)]
    )
  }
}

# `bars` holds value, low and high. The first row is at the top.
draw_dots <- function(labels, bars, title, line = NULL, include = NULL, pch = 19) {
  at <- rev(seq_along(bars$value))
  graphics::plot(range(unlist(bars), line, include, finite = TRUE), c(0.5, length(at) + 0.5), type = "n", yaxt = "n", xlab = title, ylab = "", bty = "n")
  graphics::abline(h = at, col = "grey92")
  graphics::abline(v = line, lty = 2, col = "grey40")
  graphics::segments(bars$low, at, bars$high, at, col = colours[1], lwd = 2)
  graphics::points(bars$value, at, pch = pch, col = colours[1])
  if (!is.null(labels)) graphics::mtext(labels, 2, line = 0.4, at = at, cex = label_size(labels))
}

draw_lines <- function(x, bars, series, xlab, ylab, line = NULL, include = NULL, log = FALSE) {
  if (!is.factor(series)) series <- factor(series, unique(series))
  place <- as.numeric(x)
  span <- range(place)
  if (is.factor(x)) {
    place <- place + 0.4 * ((as.integer(series) - 0.5) / nlevels(series) - 0.5)
    span <- c(0.7, nlevels(x) + 0.3)
  }
  heights <- range(unlist(bars), line, include, finite = TRUE)
  graphics::plot(span, heights, type = "n", xlab = xlab, ylab = ylab, log = if (log) "y" else "", xaxt = if (is.factor(x)) "n" else "s", yaxt = "n")
  graphics::axis(2, graphics::axTicks(2), format(graphics::axTicks(2), scientific = FALSE, drop0trailing = TRUE, trim = TRUE), cex.axis = 0.9)
  if (is.factor(x)) graphics::axis(1, seq_len(nlevels(x)), levels(x), cex.axis = 0.7, las = if (nlevels(x) > 3) 2 else 1)
  graphics::abline(h = line, lty = 2, col = "grey40")
  for (i in seq_len(nlevels(series))) {
    own <- intersect(order(place), which(as.integer(series) == i))
    style <- (i - 1) %% length(colours) + 1
    graphics::segments(place[own], bars$low[own], place[own], bars$high[own], col = colours[style])
    graphics::lines(place[own], bars$value[own], type = "o", col = colours[style], pch = symbols[style])
  }
}
