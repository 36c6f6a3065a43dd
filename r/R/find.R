# Finding netmort, and the Java that runs it.

# Worked out at installation, when the working folder is the package's source: r/ in a clone.
installed_from <- dirname(normalizePath(".", winslash = "/"))

is_windows <- function() .Platform$OS.type == "windows"

is_file <- function(path) file.exists(path) & !dir.exists(path)

nm_find <- function() {
  named <- path.expand(Sys.getenv("NETMORT_JAR"))
  if (nzchar(named)) {
    return(command_at(named) %||% not_found("NETMORT_JAR is '", named, "', but netmort is not there."))
  }
  for (place in usual_places()) {
    command <- command_at(place)
    if (!is.null(command)) return(command)
  }
  not_found("Cannot find netmort on the PATH, in the working folder or above it, or in your home folder.")
}

nm_available <- function() {
  tryCatch(length(nm_find()) > 0, netmort_not_found = function(e) FALSE)
}

not_found <- function(...) {
  fail(
    ..., "\nThis package runs the netmort program. To get it, either\n",
    "- unpack a netmort archive, which needs no Java, in your home folder; or\n",
    "- install a JDK (17 or later) and Maven, clone netmort's repository, and run ./netmort --version in it once.\n",
    "If it is elsewhere, name its folder or its jar: Sys.setenv(NETMORT_JAR = \"/path/to/netmort.jar\").\n",
    "A line NETMORT_JAR=/path/to/netmort.jar in ~/.Renviron keeps that for later sessions.",
    class = "netmort_not_found"
  )
}

usual_places <- function() {
  above <- normalizePath(".", winslash = "/")
  while (dirname(above[length(above)]) != above[length(above)]) above <- c(above, dirname(above[length(above)]))
  homes <- unique(c(path.expand("~"), if (is_windows()) Sys.getenv("USERPROFILE")))
  unpacked <- lapply(c(".", homes), function(folder) {
    found <- list.files(folder, "^netmort(-[0-9].*)?$", full.names = TRUE)
    found <- found[dir.exists(found)]
    found[order(file.mtime(found), decreasing = TRUE)]
  })
  on_path <- unname(Sys.which(if (is_windows()) "netmort.cmd" else "netmort"))
  # On a shared machine, a folder above one's own, such as /tmp, may hold anybody's program.
  if (!is_windows()) above <- above[file.info(above)$uname %in% Sys.info()[["effective_user"]] & bitwAnd(file.mode(above), 2L) %in% 0]
  c(on_path[nzchar(on_path)], above, unpacked[[1]], installed_from, unlist(unpacked[-1]))
}

# The command for a jar, a launcher, or a folder that holds either. NULL if netmort is not there.
command_at <- function(path) {
  if (!file.exists(path)) return(NULL)
  path <- normalizePath(path, winslash = "/")
  if (dir.exists(path)) return(folder_command(path))
  if (basename(path) == "netmort.cmd") return(folder_command(dirname(path)))
  if (basename(path) == "netmort") return(if (is_windows()) folder_command(dirname(path)) else path)
  if (grepl("[.]jar$", path, ignore.case = TRUE)) jar_command(path)
}

# The launcher knows best how to start Java. Windows's is passed over, as cmd.exe would mangle the quotes in settings.
folder_command <- function(folder) {
  jars <- file.path(folder, c("lib/netmort.jar", "target/netmort.jar", "netmort.jar"))
  jars <- jars[is_file(jars)]
  launcher <- file.path(folder, "netmort")
  runnable <- !is_windows() && is_file(launcher) && file.access(launcher, 1) == 0
  if (runnable && (length(jars) > 0 || is_file(file.path(folder, "pom.xml")))) return(launcher)
  if (length(jars) > 0) jar_command(jars[1])
}

jar_command <- function(jar) {
  homes <- c(file.path(dirname(dirname(jar)), "runtime"), Sys.getenv("JAVA_HOME"))
  javas <- c(file.path(homes[nzchar(homes)], "bin", if (is_windows()) "java.exe" else "java"), unname(Sys.which("java")))
  javas <- javas[is_file(javas)]
  if (length(javas) == 0) {
    fail("Found ", jar, ", but no Java to run it. Install Java 17 or later, or set JAVA_HOME to its folder.", class = "netmort_not_found")
  }
  c(javas[1], java_options(), "-jar", jar)
}

# The launcher's options for memory. Java refuses two collectors, so the user's choice goes first.
java_options <- function() {
  given <- paste(Sys.getenv(c("NETMORT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")), collapse = " ")
  small <- grepl("-Xmx[0-9]{2,3}[mM]", given)
  collector <- c("-XX:+UseParallelGC", "-XX:MaxTenuringThreshold=1", if (!small && !grepl("-Xmn|NewSize=", given)) "-Xmn256m")
  c(
    if (!grepl("-XX:\\+Use\\w+GC\\b", given)) collector,
    if (Sys.info()[["sysname"]] == "Linux") "-XX:+UseTransparentHugePages",
    if (!grepl("-Xmx|MaxHeapSize=|MaxRAM", given)) "-XX:MaxRAMPercentage=75",
    "-XX:MetaspaceSize=96m", "-Xlog:disable", "-Xlog:all=error:stderr",
    strsplit(trimws(Sys.getenv("NETMORT_JAVA_OPTS")), "\\s+")[[1]]
  )
}
