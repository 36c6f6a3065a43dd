# Running one command, and turning what it says into messages, warnings and errors.

# Gives standard output as `text`, and the notes of standard error as `log`. `reword` changes each before it is shown.
call_netmort <- function(args, quiet, reword = identity) {
  command <- nm_find()
  files <- c(out = tempfile("stdout"), err = tempfile("stderr"))
  java <- NULL
  # An interrupt unwinds through here.
  on.exit({
    if (!is.null(java) && java$is_alive()) java$kill(close_connections = FALSE)
    unlink(files)
  })
  java <- start(command, args, files, bar = !quiet && interactive())
  if (quiet) java$wait() else relay(java, files[["err"]], reword)
  out <- reword(lines_of(read_bytes(files[["out"]])))
  err <- reword(lines_of(read_bytes(files[["err"]])))
  warned <- startsWith(err, "Warning: ")
  for (line in err[warned]) warn(substring(line, 10))
  status <- java$get_exit_status()
  missed <- startsWith(out, "MISSED ")
  if (identical(status, 1L) && any(missed)) {
    warn(paste(out[missed], collapse = "\n"), class = "netmort_expectation_missed")
  } else if (!identical(status, 0L)) {
    explain_failure(status, out, err[!warned], command)
  }
  list(text = out, log = err[!warned], warnings = substring(err[warned], 10))
}

start <- function(command, args, files, bar) {
  env <- c(NETMORT_TERMINAL = tolower(bar))
  # In the C locale, Java cannot open a file with an accent in its name.
  if (is_c_locale() && Sys.info()[["sysname"]] == "Linux") env <- c(env, LC_ALL = "C.UTF-8")
  env <- c(unclass(Sys.getenv())[setdiff(names(Sys.getenv()), names(env))], env)
  # The supervisor stops Java even if R is killed outright.
  processx::process$new(
    command[1], as_native(c(command[-1], args)),
    stdout = files[["out"]], stderr = files[["err"]], env = env, supervise = TRUE, windows_hide_window = TRUE
  )
}

# Shows progress as it comes. A bar redraws itself after a carriage return, which RStudio's console obeys too.
relay <- function(java, file, reword) {
  seen <- 0
  errors <- 0
  bar <- ""
  draw <- function(now) {
    if (now != bar) message("\r", formatC(now, width = -nchar(bar)), if (!nzchar(now)) "\r", appendLF = FALSE)
    bar <<- now
  }
  on.exit(draw(""))
  repeat {
    java$wait(200)
    done <- !java$is_alive()
    bytes <- read_bytes(file, seen)
    whole <- seq_len(max(0, which(bytes == as.raw(10))))
    seen <- seen + length(whole)
    lines <- reword(lines_of(bytes[whole]))
    # Warnings, and everything from an error on, are given as conditions at the end.
    errors <- errors + cumsum(c(0, startsWith(lines, "netmort: ")))
    for (line in lines[errors[-1] == 0 & !startsWith(lines, "Warning: ")]) {
      draw("")
      message(line)
    }
    errors <- max(errors)
    if (done) break
    rest <- bytes[seq_along(bytes) > length(whole)]
    returns <- which(rest == as.raw(13))
    if (length(returns) > 0) {
      seen <- seen + max(returns) - 1
      draw(trimws(paste(lines_of(rest), collapse = ""), "right"))
    }
  }
}

explain_failure <- function(status, out, err, command) {
  from <- match(TRUE, startsWith(err, "netmort: "))
  if (is.na(from)) {
    said <- paste(utils::tail(c(out, err), 30), collapse = "\n")
    fail(
      "netmort stopped with status ", status, ". It was started with ", command[1], ".",
      if (grepl("UnsupportedClassVersionError|Unrecognized option: -Xlog", said)) " It needs Java 17 or later: set JAVA_HOME.",
      if (status %in% c(-9, 137)) " It was killed, perhaps for want of memory.",
      "\n", said, class = "netmort_failure", status = status
    )
  }
  said <- substring(paste(err[from:length(err)], collapse = "\n"), 10)
  fail(said, hints(said), class = if (status == 2) "netmort_input_error" else "netmort_failure", status = status)
}

# netmort's remedies name its flags.
hints <- function(said) {
  in_r <- c(
    "[^-\n] --set " = "--set KEY=VALUE is set = list(KEY = VALUE)",
    "--overwrite" = "--overwrite is overwrite = TRUE",
    " --out\\b" = "--out DIR is out = \"DIR\"",
    " --by\\b" = "--by COLUMN is by = \"COLUMN\"",
    " --ignore\\b" = "--ignore COLUMN is ignore = \"COLUMN\"",
    "'netmort scenarios" = "'netmort scenarios' is nm_scenarios()",
    "'netmort run'" = "'netmort run' is nm_run()",
    "'netmort estimate'" = "'netmort estimate' is nm_estimate()",
    "which this would lose" = "a list replaces the whole value if you wrap it in I()",
    "NETMORT_JAVA_OPTS=" = "that is Sys.setenv(NETMORT_JAVA_OPTS = \"-Xmx16g\")"
  )
  apt <- in_r[vapply(names(in_r), grepl, NA, said)]
  if (length(apt) > 0) paste0("\nIn R, ", paste(apt, collapse = "; "), ".")
}

read_bytes <- function(file, from = 0) {
  size <- file.size(file)
  if (is.na(size) || size <= from) return(raw())
  connection <- file(file, "rb")
  on.exit(close(connection))
  seek(connection, from)
  readBin(connection, "raw", size - from)
}

# Lines of UTF-8, each as it would stand on a screen.
lines_of <- function(bytes) {
  text <- iconv(rawToChar(bytes[bytes != 0]), "UTF-8", "UTF-8", sub = "?")
  sub(".*\r", "", strsplit(text, "\r?\n")[[1]])
}

is_c_locale <- function() Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")

# The C locale says nothing of bytes over 127, and enc2utf8() would spell them out.
as_utf8 <- function(x) {
  if (is_c_locale() && length(x) > 0) Encoding(x) <- ifelse(Encoding(x) == "unknown" & validUTF8(x), "UTF-8", Encoding(x))
  enc2utf8(x)
}

as_native <- function(x) {
  if (!is_c_locale() || length(x) == 0) return(x)
  x <- as_utf8(x)
  Encoding(x) <- "unknown"
  x
}

expand_path <- function(path) path.expand(as_native(path))
