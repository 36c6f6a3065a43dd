\name{nm_find}
\alias{nm_find}
\alias{nm_available}
\title{Find the netmort Program}
\description{
Says how netmort will be started, or how to get it.
}
\usage{
nm_find()
nm_available()
}
\details{
The environment variable \env{NETMORT_JAR} may name the jar, the launcher, or the folder of a clone or an unpacked archive.
Without it, the first of these is used:
\enumerate{
  \item \command{netmort} on the PATH;
  \item a clone, an archive or \file{netmort.jar} in the working folder, or above it in a folder of your own;
  \item a folder \file{netmort} or \file{netmort-VERSION} in the working folder;
  \item the clone that this package was installed from;
  \item such a folder in your home folder.
}

A jar is run by its archive's own Java, or else that of \env{JAVA_HOME} or the PATH. \env{NETMORT_JAVA_OPTS} adds options for
Java, such as \code{-Xmx16g}.
}
\value{
\code{nm_find} gives the words of the command, or an error of class \code{netmort_not_found}. \code{nm_available} gives
\code{TRUE} or \code{FALSE}.
}
\examples{
if (nm_available()) nm_find()
}
