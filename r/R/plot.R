# The plot of each kind of result.

plot.netmort_run <- function(x, ..., main = NULL) {
  results <- as.data.frame(x)
  swept <- names(results)[seq_len(match("estimator", names(results)) - 1)][-1]
  plot_performance(results, swept, list(...), main, x$about$input$confidence)
  invisible(x)
}

plot.netmort_score <- function(x, ..., main = NULL) {
  results <- as.data.frame(x)
  groups <- setdiff(names(results)[seq_len(match("truth", names(results)) - 1)], c(key_columns, if ("setting" %in% names(results)) "condition"))
  plot_performance(results, groups, list(...), main, level = NULL)
  invisible(x)
}

# Bias beside coverage: against a swept number if there is one, and otherwise row by row.
plot_performance <- function(results, swept, choice, main, level) {
  rows <- chosen_rows(results, choice, "rel_bias")
  panels <- list(list(name = "rel_bias", title = "Bias (%)", line = 0), list(name = "coverage", title = "Coverage (%)", line = 100 * level))
  panels <- Filter(function(panel) !all(is.na(rows[[panel$name]])), panels)
  along <- Find(function(key) is.numeric(rows[[key]]) && !anyNA(rows[[key]]) && varies(rows[[key]]), setdiff(swept, c("condition", "population.draw")))
  series <- row_labels(rows, setdiff(swept, along))
  as_lines <- !is.null(along) && length(unique(series)) <= length(colours)
  labels <- if (as_lines) series else row_labels(rows, swept)
  old <- begin_panels(length(panels), left = if (!as_lines) labels, legend = if (as_lines) unique(series))
  on.exit(graphics::par(old))
  for (i in seq_along(panels)) {
    panel <- panels[[i]]
    value <- 100 * rows[[panel$name]]
    margin <- 100 * 1.96 * rows[[paste0(panel$name, "_mcse")]]
    limits <- if (panel$name == "coverage") c(0, 100) else c(-Inf, Inf)
    bars <- list(value = value, low = pmax(value - margin, limits[1]), high = pmin(value + margin, limits[2]))
    if (as_lines) {
      draw_lines(rows[[along]], bars, series, along, panel$title, panel$line, include = limits[2])
    } else {
      draw_dots(if (i == 1) labels, bars, panel$title, panel$line, include = limits[2])
    }
  }
  end_panels(main %||% title_of(rows), "Bars show 1.96 Monte Carlo standard errors.", if (as_lines) unique(series))
}

plot.netmort_estimate <- function(x, ..., main = NULL) {
  estimates <- as.data.frame(x)
  rates <- estimates[estimates$quantity == "death_rate" & !is.na(estimates$estimate), ]
  rows <- chosen_rows(estimates, list(...), "estimate", first = if (varies(rates$age_from)) "death_rate")
  note <- paste0("Bars show ", 100 * (x$about$input$confidence %||% 0.95), "% intervals.")
  series <- row_labels(rows[setdiff(names(rows), c("sex", "age_from", "age_to"))])
  if (rows$quantity[1] == "death_rate" && varies(rows$age_from) && length(unique(series)) <= length(colours)) {
    plot_rates(rows, series, main %||% title_of(rows), note)
  } else {
    labels <- row_labels(rows)
    old <- begin_panels(1, left = labels)
    on.exit(graphics::par(old))
    draw_dots(labels, list(value = rows$estimate, low = rows$lower, high = rows$upper), quantity_title(rows$quantity[1]), include = 0)
    end_panels(main %||% title_of(rows), note)
  }
  invisible(x)
}

plot_rates <- function(rows, series, main, note) {
  bars <- list(value = 1000 * rows$estimate, low = 1000 * rows$lower, high = 1000 * rows$upper)
  ages <- factor(age_labels(rows), unique(age_labels(rows[order(rows$age_from, rows$age_to), ])))
  old <- begin_panels(length(unique(rows$sex)), legend = unique(series))
  on.exit(graphics::par(old))
  for (sex in unique(rows$sex)) {
    own <- rows$sex == sex
    draw_lines(
      ages[own], lapply(bars, `[`, own), factor(series, unique(series))[own], paste0("Age (", sex, ")"), "Deaths per 1,000 person-years",
      include = unlist(bars), log = all(unlist(bars) > 0, na.rm = TRUE)
    )
  }
  end_panels(main, note, unique(series))
}

plot.netmort_plan <- function(x, ..., main = NULL) {
  target <- plan_target(x$about$input$plan)
  rows <- chosen_rows(x$curve, list(...), target$name)
  rows <- rows[rows$condition == rows$condition[1], ]
  answers <- x$plan[x$plan$condition == rows$condition[1], ]
  # The smallest designs come first, as there are only so many colours.
  designs <- intersect(answers$design[order(!answers$chosen, answers$size)], rows$design)
  designs <- utils::head(designs, max(1, length(colours) %/% max(table(answers$design))))
  shown <- rows[rows$design %in% designs, ]
  more <- list2DF(list(recall_days = round(shown$recall_days), per_cluster = shown$per_cluster))
  # With a fixed number of clusters, their size is what changes along a curve.
  if (any(tapply(shown$per_cluster, shown$design, varies))) more <- list2DF(list(recall_days = more$recall_days, clusters = shown$clusters))
  series <- row_labels(cbind(shown[key_columns], more), names(more))
  value <- shown[[target$name]]
  margin <- 1.96 * shown[[paste0(target$name, "_mcse")]]
  old <- begin_panels(1, legend = unique(series))
  on.exit(graphics::par(old))
  size <- paste0("Size (", paste(unique(shown$unit), collapse = " or "), ")")
  draw_lines(shown$size, list(value = value, low = value - margin, high = value + margin), series, size, target$title, target$line)
  answer <- unique(answers$size[answers$chosen & !is.na(answers$size)])
  graphics::abline(v = answer, lty = 3)
  end_panels(main %||% paste0(title_of(shown), if (varies(x$plan$condition)) paste(", condition", rows$condition[1])), paste0(
    "Dashed: the target.", if (length(answer) > 0) paste0(" Dotted: the plan, ", answer[1], "."),
    if (nrow(shown) < nrow(rows)) paste(" The best", length(designs), "of", length(unique(rows$design)), "designs.")
  ), unique(series))
  invisible(x)
}

plan_target <- function(plan) {
  if (!is.null(plan[["power"]])) return(list(name = "met", title = "Power", line = plan$power))
  if (!is.null(plan[["assurance"]])) return(list(name = "met", title = "Share of intervals narrow enough", line = plan$assurance))
  width <- c(plan[["width"]], 2 * as.numeric(plan[["margin"]]))
  if (length(width) > 0) return(list(name = "width", title = "Mean width of the interval", line = as.numeric(width)))
  list(name = "relative_width", title = "Mean width over the value", line = plan[["relative_width"]] %||% 0.4)
}

plot.netmort_twin <- function(x, ..., main = NULL) {
  choice <- list(...)
  rows <- as.data.frame(x)
  # Standard errors are never fitted, so they are the test.
  if (length(choice) == 0 && nrow(rows) > most_rows) rows <- rows[grepl(": cv of ", rows$statistic, fixed = TRUE) & !rows$fitted, ]
  rows <- chosen_rows(rows, choice, "ratio")
  labels <- if (varies(sub(": .*", "", rows$statistic))) rows$statistic else sub("^[^:]*: ", "", rows$statistic)
  old <- begin_panels(1, left = labels)
  on.exit(graphics::par(old))
  bars <- list(value = rows$ratio, low = rows$simulated_low / rows$survey, high = rows$simulated_high / rows$survey)
  draw_dots(labels, bars, "Twin over survey", 1, pch = ifelse(rows$fitted, 1, 19))
  end_panels(main %||% "How like the survey the twin is", "Filled: predicted. Open: fitted. Bars span 95% of simulated surveys.")
  invisible(x)
}

plot.netmort_sample <- function(x, ..., main = NULL) {
  tables <- grep("(respondents|members)$", table_names(x), value = TRUE)
  name <- Find(function(name) all(c("sex", "age") %in% names(x[[name]])), tables) %||% fail("This survey records no living person's age and sex.")
  people <- chosen_rows(x[[name]], list(...), "age")
  bounds <- seq(5 * (min(people$age) %/% 5), max(people$age), 5)
  counts <- table(factor(people$sex, c("female", "male")), factor(5 * (people$age %/% 5), bounds))
  old <- begin_panels(1, legend = rownames(counts))
  on.exit(graphics::par(old))
  graphics::barplot(counts, beside = TRUE, col = colours[1:2], border = NA, xlab = "Age, in groups of five years", ylab = "People")
  end_panels(main %||% paste("Survey", x$about$replicate, "of", x$about$input$name), paste0("The rows of $", name, ", unweighted."), rownames(counts))
  invisible(x)
}

plot.netmort_samples <- function(x, ...) {
  plot(x[[1]], ...)
  invisible(x)
}
