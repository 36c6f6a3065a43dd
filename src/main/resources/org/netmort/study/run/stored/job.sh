#!/bin/sh
#SBATCH --job-name=netmort-@ROLE@
#SBATCH --output=logs/@LOG@.log
#SBATCH --open-mode=append
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=@THREADS@
#SBATCH --time=@MINUTES@
# submit.sh submits this, and asks for its memory. It passes the options for Java, which --export=NONE would lose,
# and to a shard the number of shards in earlier arrays.
export NETMORT_JAVA_OPTS="${NETMORT_JAVA_OPTS-${1:-}}"
echo "== Job ${SLURM_JOB_ID:-} on ${SLURMD_NODENAME:-}, $(command -p date)"
threads=${SLURM_CPUS_PER_TASK:-@THREADS@}
most=@MOST_THREADS@
cd @FOLDER@ || exit 2
# shellcheck source=/dev/null
. @EXEC_JAVA@
exec_java @JAVA@ \
  @COMMAND@ --threads $((threads < most ? threads : most))
