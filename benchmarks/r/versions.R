# Writes the versions of R and of the packages named as arguments, or says how to install those that are missing.
packages <- commandArgs(TRUE)
missing <- packages[!vapply(packages, requireNamespace, logical(1), quietly = TRUE)]
if (length(missing) > 0) {
  cat(sprintf("R lacks the package %1$s: run 'apt install r-cran-%1$s', or install.packages(\"%1$s\") in R.\n", missing), sep = "")
  quit(status = 1)
}
blas <- basename(extSoftVersion()[["BLAS"]])
versions <- vapply(packages, function(name) paste(name, packageVersion(name)), character(1))
writeLines(paste(c(paste("R", getRversion()), versions, blas[nzchar(blas)]), collapse = ", "), "versions.txt")
