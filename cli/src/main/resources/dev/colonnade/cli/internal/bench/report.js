// Fills the sections of the report from the study's runs, and again when a control changes.
'use strict';

(() => {
  const {solved, time, finalGap} = Statistics;
  const study = JSON.parse(document.getElementById('study').textContent);
  const names = study.configurations.map(each => each.name);
  const indices = d3.range(names.length);
  study.runs.forEach(run => { run.round = `${study.seedsVary ? run.seed : ''} ${run.repeat}`; });
  Statistics.addRootGaps(study);
  const allCases = Statistics.cases(study.runs);

  const control = id => document.getElementById(id);
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const text = (title, value) => ({title, value});
  const number = (title, digits, value) => ({title, digits, value});
  const named = text('Configuration', c => names[c]);
  const note = (section, words) => d3.select(`#${section} .note`).text(words);
  const absent = (section, words) => d3.select(`#${section} .figures`).append('p').text(words);
  const repeated = allCases.some(each => each.repeat > 1);
  const caseName = each => study.instances[each.instance]
    + (study.seedsVary ? `, seed ${each.seed}` : '') + (repeated ? `, repeat ${each.repeat}` : '');

  function currentView() {
    const filter = control('filter').value.toLowerCase();
    const cases = allCases.filter(each => study.instances[each.instance].toLowerCase().includes(filter));
    const measure = control('measure').value;
    const times = cases.flatMap(each => each.runs).filter(solved).map(run => time(run, measure));
    const ceiling = Statistics.ceiling(study, measure);
    return {
      cases, measure, ceiling,
      runs: indices.map(c => cases.map(each => each.runs[c])),
      unit: measure === 'seconds' ? 'wall time' : 'CPU time',
      penalty: +control('unsolved').value,
      shift: Math.max(0, +control('shift').value || 0),
      baseline: +control('baseline').value,
      low: (d3.min(times) ?? ceiling.seconds / 10) / 1.15,
      high: (d3.max(times) ?? ceiling.seconds) * 1.15,
    };
  }

  function treatment({cases, runs, penalty, ceiling}, kept) {
    const unsolved = d3.sum(runs.flat(), run => !solved(run));
    if (!unsolved) return 'Every run was solved.';
    if (!penalty) {
      return `Only the ${kept.length} of ${counted(cases.length, 'case')} that every configuration`
        + ' solved are counted, which hides the hardest ones.';
    }
    const basis = ceiling.isLimit ? 'the time limit' : 'the longest time in the study';
    return `Unsolved runs (${unsolved}, with any errors and methods that give only a bound) count as`
      + ` ${+(penalty * ceiling.seconds).toPrecision(4)} s, ${penalty > 1 ? `${penalty} × ` : ''}${basis}.`
      + (penalty > 1 ? '' : ' A mean that holds one is lower than the true mean.');
  }

  function summary(view) {
    const {cases, runs, measure, penalty, shift, baseline} = view;
    const kept = penalty ? cases : cases.filter(each => each.runs.every(solved));
    const charge = run => solved(run) ? time(run, measure) : penalty * view.ceiling.seconds;
    const means = Statistics.means(kept, names.length, charge, shift, baseline);
    const tally = (title, holds) => number(title, 0, c => d3.sum(runs[c], holds));
    note('summary', `Geometric means of ${view.unit}, shifted by ${shift} s, and their ratios to`
      + ` ${names[baseline]}. Low and high bound a 95% interval from ${Statistics.RESAMPLES}`
      + ` bootstrap resamples of the instances. ${treatment(view, kept)}`);
    Tables.show('summary', [
      named,
      number('Instances always solved', 0, c => d3.sum(
        d3.group(runs[c], run => run.instance).values(), own => own.every(solved))),
      tally('Runs solved', solved),
      tally('Unsolved, with a plan', run => run.status === 'feasible'),
      tally('Unsolved, no plan', run => run.status === 'unknown'),
      tally('Errors', run => run.status === 'error'),
      number('Mean (s)', 2, c => means[c].mean),
      number('Mean, low', 2, c => means[c].meanEnds?.[0]),
      number('Mean, high', 2, c => means[c].meanEnds?.[1]),
      number('Ratio', 2, c => means[c].ratio),
      number('Ratio, low', 2, c => means[c].ratioEnds?.[0]),
      number('Ratio, high', 2, c => means[c].ratioEnds?.[1]),
    ], indices);
    if (!kept.length) return;
    // An exported figure has no note beside it, so it tells of time-outs itself.
    const labels = runs.map((own, c) =>
      own.every(solved) ? names[c] : `${names[c]} (${d3.sum(own, run => !solved(run))} unsolved)`);
    Charts.intervals('summary', 'means', labels, means.map(m => ({value: m.mean, ends: m.meanEnds})),
      `Shifted geometric mean of ${view.unit} (s)`);
    Charts.intervals('summary', 'ratios', labels, means.map(m => ({value: m.ratio, ends: m.ratioEnds})),
      `Ratio to ${names[baseline]}`, 1);
  }

  function profiles({cases, runs, measure, unit, low, high, ceiling}) {
    const ratios = indices.map(c => Statistics.ratios(cases, c, measure));
    Charts.cumulative('profiles', 'performance-profile', names, ratios, {
      low: 1, high: (d3.max(ratios.flat()) ?? 2) * 1.1, total: cases.length, unit: 1 / cases.length,
      xTitle: `Ratio τ to the best ${unit}`, yTitle: 'Share of runs solved within τ',
    });
    const times = runs.map(own => d3.sort(own.filter(solved).map(run => time(run, measure))));
    Charts.cumulative('profiles', 'solved-over-time', names, times, {
      low, high: runs.flat().every(solved) ? high : Math.max(high, ceiling.seconds),
      total: cases.length, unit: 1,
      xTitle: `${unit.replace('wall', 'Wall')} (s)`, yTitle: `Runs solved, of ${cases.length}`,
    });
  }

  function pairs({cases, measure, unit, baseline, low, high}) {
    const others = indices.filter(c => c !== baseline);
    const ifSolved = run => solved(run) ? time(run, measure) : undefined;
    const points = indices.map(c => cases.map(each =>
      ({x: ifSolved(each.runs[baseline]), y: ifSolved(each.runs[c]), name: caseName(each)})));
    for (const c of others) {
      Charts.scatter('pairs', `scatter-${baseline + 1}-${c + 1}`, points[c],
        {low, high, c, xTitle: `${names[baseline]}, ${unit} (s)`, yTitle: `${names[c]}, ${unit} (s)`});
    }
    const tally = (title, holds) => number(title, 0, c => d3.sum(points[c], holds));
    Tables.show('pairs', [
      text(`Against ${names[baseline]}`, c => names[c]),
      tally('Both solved, faster', p => p.y < p.x),
      tally('Both solved, slower', p => p.y > p.x),
      tally('Only this solved', p => p.x === undefined && p.y !== undefined),
      tally('Only the baseline', p => p.x !== undefined && p.y === undefined),
      tally('Neither', p => p.x === undefined && p.y === undefined),
    ], others);
  }

  function gaps({cases, runs}) {
    const series = runs.map(own => own.map(run => run.rootGap).filter(gap => gap !== undefined));
    const common = cases.filter(each =>
      each.runs.every((run, c) => run.rootGap !== undefined || !series[c].length));
    if (series.flat().length) Charts.boxes('gaps', 'root-gaps', names, series, 'Root gap (%)');
    else absent('gaps', 'No run has both a root bound and a plan to hold it against.');
    Tables.show('gaps', [
      named,
      number('Runs with a gap', 0, c => series[c].length),
      number('Closed at the root', 0, c => d3.sum(series[c], gap => gap <= 0)),
      number('Timed out in the root', 0, c => d3.sum(runs[c], run => run.stoppedInRoot)),
      number('Median (%)', 3, c => d3.median(series[c])),
      number('Mean (%)', 3, c => d3.mean(series[c])),
      number('Largest (%)', 3, c => d3.max(series[c])),
      number(`Common mean (%), ${counted(common.length, 'case')}`, 3,
        c => d3.mean(common, each => each.runs[c].rootGap)),
      number('Median nodes, if solved', 1, c => d3.median(runs[c].filter(solved), run => run.nodes)),
    ], indices);
  }

  function traces({cases}) {
    const choice = d3.select('#case');
    const earlier = choice.node().selectedOptions[0]?.__data__;
    // At first, the case in which the most happens.
    const chosen = cases.includes(earlier) ? earlier
      : d3.greatest(cases, each => d3.sum(each.runs, run => Math.log1p(run.trace?.length ?? 0)));
    choice.selectAll('option').data(cases).join('option').text(caseName);
    choice.property('selectedIndex', cases.indexOf(chosen)).on('change', () => traces({cases}));
    d3.select('#traces .figures').text('');
    const series = chosen.runs.map(run => {
      const end = [run.seconds ?? 0, run.lower_bound ?? null, run.objective ?? null];
      return [...(run.trace ?? []).filter(point => point[0] <= end[0]), end];
    });
    if (!Charts.traces('traces', 'bound-against-time', names, series, `Cost, ${caseName(chosen)}`)) {
      absent('traces', 'No run of this case has a bound or a plan.');
    }
  }

  // The mean of each field with the prefix that is not zero throughout, for each configuration.
  function group(runs, prefix) {
    const finished = runs.map(own => own.filter(run => run.status !== 'error'));
    const fields = d3.union(...finished.map(own => new Set(own.flatMap(run =>
      Object.keys(run).filter(key => key.startsWith(prefix) && run[key] > 0)))));
    const mean = (c, field) => d3.mean(finished[c], run => run[field] ?? 0) ?? 0;
    return {
      parts: Array.from(fields, field => field.slice(prefix.length)),
      means: indices.map(c => Array.from(fields, field => mean(c, field))),
      seconds: indices.map(c => mean(c, 'seconds')),
    };
  }

  const columnsOf = ({parts, means}, digits, suffix) =>
    parts.map((part, p) => number(part + suffix, digits, c => means[c][p]));

  function phases({runs}) {
    const {parts, means, seconds} = group(runs, 'seconds_');
    parts.push('outside the solver');
    means.forEach((own, c) => own.push(Math.max(0, seconds[c] - d3.sum(own))));
    Charts.stacks('phases', 'time-by-phase', names, parts, means, 'Mean wall time (s)');
    const shares = means.map(own => own.map(mean => 100 * mean / d3.sum(own) || 0));
    Charts.stacks('phases', 'share-by-phase', names, parts, shares, 'Share of wall time (%)');
    Tables.show('phases', [named, ...columnsOf({parts, means}, 2, '')], indices);
  }

  function columns({runs}) {
    const found = group(runs, 'columns_');
    const shares = found.means.map(own => own.map(mean => 100 * mean / d3.sum(own) || 0));
    if (found.parts.length) {
      Charts.stacks('columns', 'columns-by-source', names, found.parts, shares, 'Share of columns (%)');
    } else {
      absent('columns', 'No run made a column.');
    }
    Tables.show('columns',
      [named, ...columnsOf(found, 0, ' columns'), ...columnsOf(group(runs, 'cuts_'), 1, ' cuts')],
      indices);
  }

  function instances({cases, measure}) {
    const rows = Array.from(d3.group(cases, each => each.instance), ([instance, own]) => ({
      name: study.instances[instance],
      cells: indices.map(c => {
        const runs = own.map(each => each.runs[c]);
        const median = d3.median(runs, run => solved(run) ? time(run, measure) : Number.MAX_VALUE);
        return 2 * d3.sum(runs, solved) > runs.length ? {median}
          : {gap: d3.median(runs.filter(run => !solved(run)), finalGap)};
      }),
    }));
    Tables.show('instances', [
      text('Instance', row => row.name),
      ...indices.flatMap(c => [
        number(`${names[c]} (s)`, 2, row => row.cells[c].median),
        ...rows.some(row => row.cells[c].gap !== undefined)
          ? [number(`${names[c]}, gap (%)`, 2, row => row.cells[c].gap)] : [],
      ]),
    ], rows);
  }

  function everyRun({cases}) {
    const rows = cases.flatMap(each => each.runs);
    Tables.show('runs', [
      text('Instance', run => study.instances[run.instance]),
      text('Configuration', run => names[run.configuration]),
      ...study.seedsVary ? [number('Seed', 0, run => +run.seed)] : [],
      ...repeated ? [number('Repeat', 0, run => run.repeat)] : [],
      text('Status', run => run.status),
      number('Objective', 2, run => run.objective),
      number('Lower bound', 2, run => run.lower_bound),
      number('Root bound', 2, run => run.root_bound),
      number('Wall (s)', 2, run => run.seconds),
      number('CPU (s)', 2, run => run.cpu_seconds),
      number('Memory (MB)', 0, run => run.peak_memory_mb),
      number('Nodes', 0, run => run.nodes),
      text('Remark', run => run.message ?? run.verdict),
    ], rows);
  }

  function setup() {
    const {version, started, machine = {}} = study.record;
    const places = d3.rollups(study.runs, own => own.length,
      run => `${run.host ?? 'an unnamed host'} (${run.runner})`);
    note('setup', `Colonnade ${version}, begun ${started} on ${machine.processor ?? machine.architecture}`
      + ` with ${counted(machine.cores, 'core')}, ${machine.os}, ${machine.java}. Runs: `
      + places.map(([place, count]) => `${count} on ${place}`).join(', ') + '.');
    Tables.show('setup', [named, text('Options', c => study.configurations[c].options.join(' '))], indices);
    const problems = d3.group(study.runs, run => run.problem).size;
    const runners = d3.group(study.runs, run => run.runner).size;
    d3.select('#title').text(document.title);
    d3.select('#scope').text(`${counted(study.runs.length, 'run')}: `
      + `${counted(names.length, 'configuration')} on ${counted(study.instances.length, 'instance')}, `
      + `${counted(allCases.length / study.instances.length, 'run')} of each.`
      + (problems > study.instances.length ? ' The configurations pose different problems, as'
        + ' through rules, so their costs are held against each other only where the problem is'
        + ' the same.' : '')
      + (runners > 1 ? ' Not all runs were started in the same way, which can bias times: see the set-up.' : ''));
    d3.select('#contradictions').property('hidden', !study.contradictions.length)
      .select('ul').selectAll('li').data(study.contradictions).join('li').text(String);
    d3.select('#baseline').selectAll('option').data(names).join('option')
      .attr('value', (name, c) => c).text(String);
  }

  function draw() {
    const view = currentView();
    const empty = !view.cases.length;
    control('nothing').hidden = !empty;
    d3.selectAll('section:not(#setup)').property('hidden', empty);
    d3.selectAll('.figures').text('');
    if (empty) return;
    [summary, profiles, pairs, gaps, traces, phases, columns, instances, everyRun]
      .forEach(section => section(view));
  }

  setup();
  draw();
  d3.select('#controls').on('input', draw).on('submit', event => event.preventDefault());
  document.body.dataset.ready = 'true';
})();
