touch <- function(folder, ...) {
  files <- file.path(normalizePath(folder), c(...))
  for (file in files) dir.create(dirname(file), recursive = TRUE, showWarnings = FALSE)
  file.create(files)
  Sys.chmod(files, "755")
  files
}

test_that("a missing program is explained", {
  withr::local_envvar(NETMORT_JAR = "/no/such/netmort.jar")
  expect_error(nm_run("rwanda-meal"), "NETMORT_JAR is '/no/such/netmort.jar'.*To get it", class = "netmort_not_found")
  expect_false(nm_available())
})

test_that("an archive is run by its launcher, and its jar by its own Java", {
  skip_on_os("windows")
  folder <- withr::local_tempdir()
  files <- touch(folder, "netmort", "lib/netmort.jar", "runtime/bin/java")
  expect_equal(withr::with_envvar(c(NETMORT_JAR = folder), nm_find()), files[1])
  command <- withr::with_envvar(c(NETMORT_JAR = files[2]), nm_find())
  expect_equal(command[c(1, length(command))], files[3:2])
})

test_that("the PATH goes before a clone above the working folder", {
  skip_on_os("windows")
  clone <- touch(withr::local_tempdir(), "netmort", "pom.xml", "docs/r.md")
  Sys.chmod(dirname(clone[1]), "755")
  other <- touch(withr::local_tempdir(), "netmort")
  withr::local_dir(dirname(clone[3]))
  withr::local_envvar(NETMORT_JAR = NA, PATH = "/usr/bin:/bin")
  skip_if(nzchar(Sys.which("netmort")))
  expect_equal(nm_find(), clone[1])
  expect_equal(withr::with_path(dirname(other), nm_find()), other)
})

test_that("a collector of the user's own is the only one", {
  withr::local_envvar(NETMORT_JAVA_OPTS = NA, JAVA_TOOL_OPTIONS = NA, JDK_JAVA_OPTIONS = NA, "_JAVA_OPTIONS" = NA)
  expect_true("-XX:+UseParallelGC" %in% java_options())
  withr::local_envvar(NETMORT_JAVA_OPTS = "-XX:+UseSerialGC -Xmx1g")
  expect_equal(grep("GC$|Xmx", java_options(), value = TRUE), c("-XX:+UseSerialGC", "-Xmx1g"))
})
