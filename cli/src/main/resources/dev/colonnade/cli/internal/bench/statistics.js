// The numbers of the report. A case is one instance, seed and repeat, with a run of each
// configuration: {instance, seed, repeat, runs}.
'use strict';

const Statistics = (() => {
  const RESAMPLES = 2000;
  const RESAMPLING_SEED = 0.5;
  const LEVEL = 0.95;
  // The clock's resolution, which also keeps logarithms finite.
  const LEAST_SECONDS = 0.001;

  const solved = run => run.status === 'optimal' || run.status === 'infeasible';

  const time = (run, measure) => Math.max(LEAST_SECONDS, run[measure] ?? run.seconds ?? 0);

  function cases(runs) {
    const groups = d3.group(runs, run => `${run.instance} ${run.round}`);
    return d3.sort(
      Array.from(groups.values(), group => ({
        instance: group[0].instance,
        seed: group[0].seed,
        repeat: group[0].repeat,
        runs: d3.sort(group, run => run.configuration),
      })),
      each => each.instance);
  }

  // What an unsolved run is charged, the same for all configurations. A run may outlast its limit
  // or use several cores, so this is raised where a solved run would otherwise cost more.
  function ceiling(study, measure) {
    const limits = study.configurations.map(each => each.timeLimit);
    const limited = limits.every(limit => limit !== undefined);
    const counted = limited && measure === 'seconds' ? study.runs.filter(solved) : study.runs;
    const longest = d3.max(counted, run => time(run, measure)) ?? LEAST_SECONDS;
    const limit = limited && measure === 'seconds' ? d3.max(limits) : 0;
    return {seconds: Math.max(limit, longest), isLimit: limit >= longest};
  }

  // Shifted geometric means with percentile-bootstrap intervals. Whole instances are resampled,
  // since runs on one instance are not independent, and every configuration gets the same
  // resamples, so that the intervals of ratios are paired.
  function means(counted, count, charge, shift, baseline) {
    const logs = Array.from(d3.group(counted, each => each.instance).values(), own =>
      d3.range(count).map(c => d3.mean(own, each => Math.log(charge(each.runs[c]) + shift))));
    const n = logs.length;
    if (n === 0) return d3.range(count).map(() => ({}));
    const estimate = pick => {
      const sums = new Float64Array(count);
      for (let i = 0; i < n; i++) {
        const row = logs[pick(i)];
        for (let c = 0; c < count; c++) sums[c] += row[c];
      }
      return sums.map(sum => Math.exp(sum / n) - shift);
    };
    const point = estimate(i => i);
    const draw = d3.randomInt.source(d3.randomLcg(RESAMPLING_SEED))(n);
    const resamples = n < 2 ? [] : d3.range(RESAMPLES).map(() => estimate(() => draw()));
    const ends = of => [(1 - LEVEL) / 2, (1 + LEVEL) / 2].map(p => d3.quantile(resamples, p, of));
    return d3.range(count).map(c => ({
      mean: point[c],
      meanEnds: ends(sample => sample[c]),
      ratio: point[c] / point[baseline],
      ratioEnds: ends(sample => sample[c] / sample[baseline]),
    }));
  }

  // Dolan and Moré's ratios: each solved run's time over the best of its case, in rising order.
  function ratios(all, configuration, measure) {
    return d3.sort(all.filter(each => solved(each.runs[configuration])).map(each =>
      time(each.runs[configuration], measure)
        / d3.min(each.runs.filter(solved), run => time(run, measure))));
  }

  // Notes in each run its root gap in per cent, where it has one. A root that the time limit cut
  // short has a bound, but one that tells of the clock and not of the relaxation.
  function addRootGaps({runs, configurations}) {
    for (const own of d3.group(runs, run => run.problem).values()) {
      const best = d3.min(own, run => run.objective);
      for (const run of own) {
        // A method that builds no tree has only its final bound.
        const bound = run.root_bound ?? (run.nodes > 0 ? undefined : run.lower_bound);
        run.stoppedInRoot = !solved(run) && !(run.nodes > 1)
          && run.seconds >= configurations[run.configuration].timeLimit;
        if (best && bound !== undefined && !run.fleetFirst && !run.stoppedInRoot) {
          const gap = 100 * (best - bound) / Math.abs(best);
          run.rootGap = Math.abs(gap) < 1e-6 ? 0 : gap;
        }
      }
    }
  }

  const finalGap = run => run.objective && run.lower_bound !== undefined
    ? 100 * (run.objective - run.lower_bound) / Math.abs(run.objective) : undefined;

  return {RESAMPLES, solved, time, cases, ceiling, means, ratios, addRootGaps, finalGap};
})();
