# shellcheck shell=sh
# How Java is started, by the launcher and by Slurm's jobs alike: exec_java JAVA ARGUMENTS...

# Java cannot open a file with an accent in its name in the C locale, to which it also falls when one is not installed.
mend_locale() {
  case $(locale charmap 2>&1) in
    *' '* | ANSI_X3.4-1968 | *ASCII) ;; # Only a complaint has spaces.
    *) return 0 ;;
  esac
  LC_ALL=$(locale -a 2>/dev/null | LC_ALL=C awk '
    tolower($0) ~ /\.utf-?8$/ && (best == "" || /^C\./) { best = $0 }
    END { print best == "" ? "C.UTF-8" : best }')
  export LC_ALL
}

# Prints the megabytes that Slurm and the control groups allow, if that is less than the machine has.
# Java sees only its own group, whereas Slurm and systemd limit a parent. Tests set netmort_proc.
memory_limit() {
  LC_ALL=C awk -v proc="${netmort_proc:-/proc}" '
    function allow(megabytes) { if (megabytes >= 1 && (!least || megabytes < least)) least = megabytes }
    function climb(top, group, name,    file, bytes) {
      do {
        file = top group "/" name
        if ((getline bytes < file) > 0) allow(bytes / 1048576)
        close(file)
      } while (sub(/\/[^\/]*$/, "", group))
    }
    function below(group, top) { return index(group "/", top "/") == 1 ? substr(group, length(top) + 1) : group }
    BEGIN {
      cores = ENVIRON["SLURM_CPUS_ON_NODE"] + 0
      if (!cores) cores = ENVIRON["SLURM_CPUS_PER_TASK"] + 0
      allow(ENVIRON["SLURM_MEM_PER_NODE"] + 0)
      allow(ENVIRON["SLURM_MEM_PER_CPU"] * (cores ? cores : 1))
      while ((getline < (proc "/self/cgroup")) > 0) {
        if (sub(/^0::/, "")) v2 = $0
        else if (sub(/^[0-9]+:([^:]*,)?memory(,[^:]*)?:/, "")) v1 = $0
      }
      while ((getline < (proc "/self/mountinfo")) > 0) {
        if (/ - cgroup2 /) climb($5, below(v2, $4), "memory.max")
        else if (/ - cgroup .*memory/) climb($5, below(v1, $4), "memory.limit_in_bytes")
      }
      while ((getline < (proc "/meminfo")) > 0) if ($1 == "MemTotal:" && least >= $2 / 1024) least = 0
      if (least) printf "%d\n", least
    }'
}

# Every option that the user or the site has set. None of netmort's own may clash with them.
given_options() {
  printf %s "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${NETMORT_JAVA_OPTS:-} ${_JAVA_OPTIONS:-}"
}

exec_java() {
  program=$1
  shift
  given=$(given_options)
  # Loading classes should not set off a full collection, and shared ones that do not fit are no error.
  options='-XX:MetaspaceSize=96m -Xlog:disable -Xlog:all=error,cds*=off:stderr'
  # The optimising compiler should not spend its time on the code of start-up, while the loops that matter wait their turn.
  options="$options -XX:Tier4InvocationThreshold=25000 -XX:Tier4MinInvocationThreshold=1200 -XX:Tier4CompileThreshold=50000"
  if [ "$(uname)" = Linux ]; then
    mend_locale
    # Large pages spare the processor's address cache, which tallying ties would otherwise overrun.
    case $given in
      *UseTransparentHugePages* | *UseLargePages*) ;;
      *) options="$options -XX:+UseTransparentHugePages" ;;
    esac
  fi

  case $given in
    *-Xmx* | *MaxHeapSize=* | *MaxRAM*) ;;
    *)
      limit=$(memory_limit) || limit=
      if [ -n "$limit" ]; then
        options="$options -Xmx$((limit * 3 / 4))m"
      else
        options="$options -XX:MaxRAMPercentage=75"
      fi
      ;;
  esac

  case " $given" in
    *+UseSerialGC* | *+UseG1GC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC* | *-UseParallelGC*) ;;
    *' @'* | *VMOptionsFile=* | *-XX:Flags=*) ;; # A file of options may name a collector.
    *)
      # What outlives one collection is the population, so it is not copied again.
      options="$options -XX:+UseParallelGC -XX:MaxTenuringThreshold=1"
      # The young generation is fixed so that short-lived surveys do not spread over the whole heap, unless that is small.
      case "$options $given" in
        *-Xmn* | *NewSize=* | *-Xmx[0-9][0-9][mM]* | *-Xmx[0-9][0-9][0-9][mM]*) ;;
        *) options="$options -Xmn256m" ;;
      esac
      ;;
  esac

  set -f
  # shellcheck disable=SC2086 # the options are separate words
  exec "$program" $options ${NETMORT_JAVA_OPTS:-} "$@"
}
