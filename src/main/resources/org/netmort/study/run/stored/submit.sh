#!/bin/sh
# Submits the shards, and a merge that waits for them. Further arguments go to sbatch.
# Run it again if a job was cut short: finished shards are kept, and the others resume.
set -eu
cd "$(dirname "$0")"

shards=@SHARDS@
# Not in the jobs' scripts, since sbatch refuses --mem there together with --mem-per-cpu here.
usual_memory=@MEMORY@
java_options=${NETMORT_JAVA_OPTS-@JAVA_OPTIONS@}
set -- @OPTIONS@ "$@"

fail() {
  printf '%s\n' "$1" >&2
  exit 2
}

quote() {
  printf "'%s' " "$(printf '%s\n' "$1" | sed "s/'/'\\\\''/g")"
}

# Variables that belong to one of the jobs become options, to be sorted with the rest.
indexes=${SBATCH_ARRAY_INX:-}
clusters=${SBATCH_CLUSTERS:-${SLURM_CLUSTERS:-}}
[ -z "${SBATCH_OUTPUT:-}" ] || set -- "--output=$SBATCH_OUTPUT" "$@"
[ -z "${SBATCH_ERROR:-}" ] || set -- "--error=$SBATCH_ERROR" "$@"
case ${SBATCH_WAIT-no} in '' | [Yy][Ee][Ss] | *[1-9]*) set -- --wait "$@" ;; esac
unset SBATCH_ARRAY_INX SBATCH_CLUSTERS SLURM_CLUSTERS SBATCH_OUTPUT SBATCH_ERROR SBATCH_WAIT
# Inside another job these give that job's size, and ours would inherit them.
unset SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU SLURM_MEM_PER_GPU SLURM_CPUS_PER_TASK

memory=
[ -n "${SBATCH_MEM_PER_NODE:-}${SBATCH_MEM_PER_CPU:-}${SBATCH_MEM_PER_GPU:-}" ] || memory=--mem=$usual_memory
for_both='' for_shards='' for_merge=''
while [ $# -gt 0 ]; do
  option=$1
  shift
  # Each option becomes one word, however it was written: -Hp short is -H and -pshort.
  case $option in
    --*=*) ;;
    --?*) case ${1--} in -*) ;; *) option=$option=$1 && shift ;; esac ;;
    -[hHOQsvVW]?*)
      set -- "-${option#-?}" "$@"
      option=${option%"${option#-?}"}
      ;;
    -[hHkOQsvVW]) ;;
    -[A-Za-z])
      [ $# -gt 0 ] || fail "The option $option for sbatch needs a value."
      option=$option$1
      shift
      ;;
    -[A-Za-z]*) ;;
    *) fail "'$option' is not an option for sbatch. Write one as in --partition=short." ;;
  esac
  case $option in
    --*) value=${option#*=} ;;
    *) value=${option#-?} ;;
  esac
  # sbatch takes any start of a long option that fits no other.
  case $option in
    -a* | --ar=* | --arr*=*) indexes=$value ;;
    -M* | --cluster=* | --clusters=*) clusters=$value ;;
    --mem=* | --mem-per-[cg]*) memory=$option ;;
    -[bdeHo]* | --be=* | --beg* | --dep* | --er* | --ho* | --ou*) for_shards=$for_shards$(quote "$option") ;;
    -W | --wait) for_merge=--wait ;;
    -Q | --qu*) ;; # It would hide the jobs' numbers, and --parsable prints nothing else.
    -D* | --ch* | --wr*) fail "Leave out $option: the jobs have their own folder and commands." ;;
    *) for_both=$for_both$(quote "$option") ;;
  esac
done

# Sets job to the new job's number. Later jobs follow it to its cluster, as that number means nothing on another.
submit() {
  status=0
  said=$(sbatch --parsable ${memory:+"$memory"} ${clusters:+"--clusters=$clusters"} "$@") || status=$?
  # A site's own sbatch may print more than the number.
  line=$(printf '%s\n' "$said" | grep -E '^[0-9]+(;.+)?$' | tail -n 1)
  [ "$said" = "$line" ] || printf '%s\n' "$said"
  if [ -z "$line" ]; then
    [ -z "$arrays" ] || echo "The shards that were submitted go on. To end them: scancel ${clusters:+-M $clusters }$(echo "${arrays#:}" | tr : ' ')" >&2
    [ "$status" -ne 0 ] || fail "sbatch gave no job's number, as with --test-only, so nothing more was submitted."
    fail "Slurm did not take the jobs. On the cluster's login node, mend the options for sbatch and submit again."
  fi
  job=${line%%;*}
  case $line in *\;*) clusters=${line#*;} ;; esac
}

# The most shards that one array can hold. Slurm's default stands in where the cluster does not say.
array_limit() {
  settings=$(scontrol ${clusters:+"--clusters=$clusters"} show config 2>/dev/null) || settings=
  size=$(printf '%s\n' "$settings" | sed -n 's/^MaxArraySize *= *\([0-9][0-9]*\).*/\1/p' | head -n 1)
  tasks=$(printf '%s\n' "$settings" | sed -n 's/.*max_array_tasks=\([0-9][0-9]*\).*/\1/p' | head -n 1)
  echo $((${tasks:-$shards} < ${size:-1001} ? ${tasks:-$shards} : ${size:-1001} - 1))
}

mkdir -p logs
arrays=''
before=0
while [ "$before" -lt "$shards" ]; do
  count=$((shards - before))
  if [ -z "$indexes" ]; then
    limit=$(array_limit)
    [ "$limit" -gt 0 ] || fail "This cluster allows no job arrays. Run each shard with 'netmort run --shard', and then 'netmort merge'."
    count=$((count < limit ? count : limit))
  fi
  log=logs/shard-%a.log
  [ "$before" -eq 0 ] || log=logs/shard-$before+%a.log
  eval "set -- $for_both $for_shards"
  submit "--array=${indexes:-1-$count}" "--output=$log" "$@" shard.sh "$java_options" "$before"
  echo "Submitted shards ${indexes:-$((before + 1))-$((before + count))} as job $job${clusters:+ on $clusters}."
  arrays=$arrays:$job
  before=$((before + count))
done

# After any outcome, so that a shard that failed is named in logs/merge.log.
eval "set -- $for_both $for_merge"
submit "--dependency=afterany$arrays" "$@" merge.sh "$java_options"
echo "Submitted the merge as job $job${clusters:+ on $clusters}."
[ "$status" -eq 0 ] || echo "The merge ended with status $status. See $PWD/logs/merge.log." >&2
exit "$status"
