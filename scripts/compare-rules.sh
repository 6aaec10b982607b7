#!/bin/sh
# Measures the solver under seeded route rules, each run in a process of its own:
#   - hybrid on 100 customers with 20 rules;
#   - hybrid, cp and one Choco model of the whole problem on 25 and 50 customers.
#
# Usage: scripts/compare-rules.sh FOLDER [SECONDS]      (the time limit of a run; 60 if left out)
#
# FOLDER receives the rules, one line for each run, and report.md. Run the command again to go on
# where it stopped; after a change of settings or code, take a new folder. The environment may set:
#   COLONNADE_BENCHMARKS  holds solomon/R101.txt and the others (../shared/benchmarks)
#   INSTANCES             (R101 R105 RC101 C101)
#   SIZES                 as customers:rules (100:20 25:10 50:10)
#   KINDS                 names from RuleGenerator.Kind (all)
#   SEED                  (1)
set -eu

[ $# -ge 1 ] || { echo "usage: $0 FOLDER [SECONDS]" >&2; exit 2; }
folder=$1
limit=${2:-60}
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
  methods="hybrid cp whole"
  [ "$customers" -le 50 ] || methods=hybrid
  for instance in ${INSTANCES:-R101 R105 RC101 C101}; do
    problem=$solomon/$instance.txt
    stem=$folder/$instance-$customers
    # shellcheck disable=SC2086 # KINDS is a list of words.
    [ -f "$stem.json" ] ||
      step rules "$stem.json" "$problem" "$customers" "${size#*:}" "${SEED:-1}" ${KINDS:-}
    for method in $methods; do
      [ -f "$stem-$method.csv" ] ||
        step run "$stem-$method.csv" "$problem" "$customers" "$stem.json" "$method" "$limit"
      cat "$stem-$method.csv" >&2
    done
  done
done

step report "$folder/report.md" "$folder"/*.csv
cat "$folder/report.md"
! grep -q WRONG "$folder/report.md"
