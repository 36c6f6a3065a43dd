# The commands whose results are one folder of tables.

nm_run <- function(scenario, set = list(), ..., out = NULL, overwrite = FALSE, threads = NULL, plugin = NULL, quiet = getOption("netmort.quiet", FALSE)) {
  input <- scenario_input(scenario, set, list(...))
  job <- run_job("run", input$source, input$keys, common_flags(threads, plugin), out, overwrite, quiet)
  read_result(job$folder, job$said, "netmort_run", "results")
}

# Unlike its key, a flag takes the place of the scenario's own target.
plan_flags <- c(
  "width", "margin", "relative_width", "assurance", "power", "threshold", "expected", "quantity", "sex", "estimator", "network", "weighting",
  "recall_months", "recall_days", "per_cluster", "clusters", "cluster_cost", "interview_cost"
)

nm_plan <- function(scenario, set = list(), ..., out = NULL, overwrite = FALSE, threads = NULL, plugin = NULL, quiet = getOption("netmort.quiet", FALSE)) {
  given <- list(...)
  flagged <- seq_along(given) %in% which(names(given) %in% plan_flags)
  input <- scenario_input(scenario, set, given[!flagged])
  job <- run_job("plan", input$source, input$keys, c(flag_arguments(given[flagged]), common_flags(threads, plugin)), out, overwrite, quiet)
  read_result(job$folder, job$said, "netmort_plan", "plan")
}

nm_estimate <- function(analysis = NULL, set = list(), ..., out = NULL, overwrite = FALSE, threads = NULL, plugin = NULL,
                        quiet = getOption("netmort.quiet", FALSE)) {
  job <- analyse("estimate", analysis_input(analysis, set, list(...)), common_flags(threads, plugin), out, overwrite, quiet)
  read_result(job$folder, job$said, "netmort_estimate", "estimates")
}

nm_twin <- function(analysis = NULL, set = list(), ..., out = NULL, overwrite = FALSE, threads = NULL, plugin = NULL,
                    quiet = getOption("netmort.quiet", FALSE)) {
  job <- analyse("twin", analysis_input(analysis, set, list(...)), common_flags(threads, plugin), out, overwrite, quiet)
  job$said$text <- c(job$said$text, "Next: give this twin to nm_plan() or nm_run(), as the scenario.")
  read_result(job$folder, job$said, "netmort_twin", "twin")
}

# For a table in no standard layout, netmort drafts an analysis of its file, which is no help with a data frame.
analyse <- function(command, input, flags, out, overwrite, quiet) {
  tryCatch(run_job(command, input$source, input$keys, flags, out, overwrite, quiet), netmort_input_error = function(e) {
    if (!is.data.frame(input$source) || !grepl("\\bdraft\\b", conditionMessage(e))) raise(e)
    fail(
      "This data frame is not a DHS recode or an ENA export, so say which table it is, as in nm_", command, "(rosters = members, recall_days = 90) or nm_",
      command, "(respondents = people, deaths = deaths, known_populations = known). See ?nm_estimate."
    )
  })
}

nm_scenarios <- function(name = NULL) {
  if (!is.null(name) && !is_string(name)) fail("`name` must be the name of one scenario or profile.")
  text <- nm_command("scenarios", name, quiet = TRUE)
  if (!is.null(name)) return(text)
  in_r <- c("'netmort run NAME'" = "nm_run(\"NAME\")", "'netmort scenarios NAME'" = "nm_scenarios(\"NAME\")", "--set profile=NAME" = "profile = \"NAME\"")
  for (words in names(in_r)) text[] <- gsub(words, in_r[[words]], text, fixed = TRUE)
  text
}

nm_command <- function(..., quiet = getOption("netmort.quiet", FALSE)) {
  args <- unlist(lapply(list(...), function(x) if (is.numeric(x)) exact_text(x) else as.character(x)))
  if (anyNA(args)) fail("The words of a command cannot be NA.")
  structure(call_netmort(args %||% "--help", check_flag(quiet, "quiet"))$text, class = "netmort_text")
}
