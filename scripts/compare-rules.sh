#!/bin/sh
# Measures the solver under seeded route rules, each run in a process of its own:
#   - hybrid on 100 customers with 20 rules, on R101, R105, RC101 and C101, within 60 s each;
#   - hybrid, cp and one Choco model of the whole problem on 25 and 50 customers, on those four
#     and on numbers 02 and 05 of each of Solomon's six classes.
#
# Usage: scripts/compare-rules.sh FOLDER [SECONDS]
#
# SECONDS limits a run on up to 50 customers. It is 8 if left out, so that all takes about 8 minutes;
# the whole model seldom ends within it, so its ratio grows with the limit.
#
# FOLDER receives the rules, one line for each run, and report.md. Run the command again to go on
# where it stopped; after a change of settings or code, take a new folder. The environment may set:
#   COLONNADE_BENCHMARKS  holds solomon/R101.txt and the others (../shared/benchmarks)
#   INSTANCES             for every size (as above)
#   SIZES                 as customers:rules (100:20 25:10 50:10)
#   KINDS                 names from RuleGenerator.Kind (all)
#   SEED                  (1)
#   METHODS               for up to 50 customers (hybrid cp whole)
#   WARM_UP               seconds for which each process solves its problem before it is timed (0)
set -eu

[ $# -ge 1 ] || { echo "usage: $0 FOLDER [SECONDS]" >&2; exit 2; }
folder=$1
narrow="R101 R105 RC101 C101"
wider="R102 C102 C105 RC102 RC105 R202 R205 C202 C205 RC202 RC205"
root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
solomon=${COLONNADE_BENCHMARKS:-$root/../shared/benchmarks}/solomon
dist=$root/cli/target/dist
[ -d "$solomon" ] || { echo "$solomon is missing; set COLONNADE_BENCHMARKS" >&2; exit 2; }

# The launcher builds the jars if they are stale.
"$root/colonnade" --version >/dev/null
mkdir -p "$folder"

step() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$dist/jvm.options" -cp "$dist/lib/*" \
    dev.colonnade.hybrid.internal.baseline.RuleBenchmark "$@"
}

for size in ${SIZES:-100:20 25:10 50:10}; do
  customers=${size%:*}
  if [ "$customers" -le 50 ]; then
    methods=${METHODS:-hybrid cp whole} instances="$narrow $wider" limit=${2:-8}
  else
    methods=hybrid instances=$narrow limit=60
  fi
  for instance in ${INSTANCES:-$instances}; do
    problem=$solomon/$instance.txt
    stem=$folder/$instance-$customers
    # shellcheck disable=SC2086 # KINDS is a list of words.
    [ -f "$stem.json" ] ||
      step rules "$stem.json" "$problem" "$customers" "${size#*:}" "${SEED:-1}" ${KINDS:-}
    for method in $methods; do
      [ -f "$stem-$method.csv" ] ||
        step run "$stem-$method.csv" "$problem" "$customers" "$stem.json" "$method" "$limit" \
          "${WARM_UP:-0}"
      cat "$stem-$method.csv" >&2
    done
  done
done

step report "$folder/report.md" "$folder"/*.csv
cat "$folder/report.md"
! grep -q WRONG "$folder/report.md"
