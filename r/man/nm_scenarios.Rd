\name{nm_scenarios}
\alias{nm_scenarios}
\alias{nm_command}
\title{List Scenarios, or Run Another Command}
\description{
\code{nm_scenarios} lists the bundled scenarios and profiles, or gives one as YAML. \code{nm_command} runs any of netmort's
commands, such as \code{check} or \code{country}.
}
\usage{
nm_scenarios(name = NULL)
nm_command(..., quiet = getOption("netmort.quiet", FALSE))
}
\arguments{
  \item{name}{a scenario or a profile.}
  \item{\dots}{the words of the command.}
  \item{quiet}{whether to hide progress.}
}
\value{
Lines of text, which print as they stand and which \code{writeLines} can save.
}
\examples{
if (nm_available()) {
  print(nm_scenarios())
  nm_command("check", "rwanda-meal")
}
}
