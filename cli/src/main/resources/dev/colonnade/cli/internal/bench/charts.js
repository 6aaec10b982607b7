// The kinds of figure. Each takes its section, its file name and plain numbers.
'use strict';

const Charts = (() => {
  const {colour, dash, frame, axes} = Figures;
  const WIDE = {width: 450, height: 290};
  // Long names take their room from the plot, so that two figures still fit side by side.
  const SHORT_LABEL = 62;
  const NARROWEST = 320;
  const ROW_HEIGHT = 34;
  const PLAN_DASH = '2 3';

  const lineKeys = names => names.map((name, c) => ({name, colour: colour(c), dash: dash(c)}));
  const logScale = (low, high, range) => d3.scaleLog([low, Math.max(high, low * 1.1)], range);

  function stepLine(plot, points, x, y) {
    const path = d3.line(point => x(point[0]), point => y(point[1])).curve(d3.curveStepAfter);
    return plot.area.append('path').attr('d', path.digits(2)(points))
      .attr('fill', 'none').attr('stroke-width', 2).attr('stroke-linejoin', 'round');
  }

  // A frame with a row for each name.
  function rows(section, name, names, x, title, keys) {
    const left = 16 + d3.max(names, Figures.textWidth);
    const height = ROW_HEIGHT * names.length + 8;
    const width = Math.max(NARROWEST, WIDE.width + SHORT_LABEL - Math.max(SHORT_LABEL, left));
    const plot = frame(section, name, {width, height, left, keys, description: title});
    const y = d3.scaleBand(names, [4, height - 4]).padding(0.3);
    axes(plot, x.range([0, plot.width]), title, y);
    return names.map(each => plot.area.append('g')
      .attr('transform', `translate(0,${y(each) + y.bandwidth() / 2})`));
  }

  // Estimates are {value, ends}; a reference value gets a dashed line.
  function intervals(section, name, names, estimates, title, reference) {
    const values = estimates.flatMap(each => [each.value, ...each.ends]);
    const x = logScale(d3.min(values) / 1.15, d3.max(values) * 1.15, [0, 1]);
    rows(section, name, names, x, title).forEach((row, c) => {
      const {value, ends: [low, high]} = estimates[c];
      if (reference) {
        row.append('path').attr('d', `M${x(reference)},${-ROW_HEIGHT / 2}v${ROW_HEIGHT}`)
          .attr('stroke', '#666').attr('stroke-dasharray', '4 3');
      }
      if (low < high) {
        row.append('path').attr('d', `M${x(low)},-5v10m0,-5H${x(high)}m0,-5v10`)
          .attr('fill', 'none').attr('stroke', colour(c)).attr('stroke-width', 1.8);
      }
      row.append('circle').attr('cx', x(value)).attr('r', 4.5).attr('fill', colour(c));
    });
  }

  // For each series of rising values, how many are at most x, in units of `unit`.
  function cumulative(section, name, names, series, {low, high, total, unit, xTitle, yTitle}) {
    const plot = frame(section, name, {...WIDE, keys: lineKeys(names), description: yTitle});
    const x = logScale(low, high, [0, plot.width]);
    const y = d3.scaleLinear([0, total * unit * 1.03], [plot.height, 0]);
    axes(plot, x, xTitle, y, yTitle, {wholeY: unit === 1});
    series.forEach((values, c) => {
      const start = d3.bisectRight(values, low);
      const steps = values.map((value, i) => [value, (i + 1) * unit]).slice(start);
      stepLine(plot, [[low, start * unit], ...steps, [x.domain()[1], values.length * unit]], x, y)
        .attr('stroke', colour(c)).attr('stroke-dasharray', dash(c));
    });
  }

  // Points are {x, y, name}, where a missing time stands for an unsolved run.
  function scatter(section, name, points, {low, high, xTitle, yTitle, c}) {
    const [size, margin] = [264, 20];
    const description = `${yTitle} against ${xTitle}`;
    const plot = frame(section, name, {width: size, height: size, description});
    const x = logScale(low, high, [0, size - margin]);
    const y = logScale(low, high, [size, margin]);
    plot.area.append('path').attr('d', `M0,0H${size}V${size}h${-margin}V${margin}H0Z`)
      .attr('fill', '#ececec');
    axes(plot, x, xTitle, y, yTitle);
    plot.area.append('path').attr('d', `M0,${size}L${size},0`).attr('stroke', '#666');
    const dense = points.length > 300;
    const isSolved = point => point.x !== undefined && point.y !== undefined;
    plot.area.append('g').attr('stroke', colour(c)).attr('fill-opacity', 0.5)
      .selectAll('circle').data(points).join('circle').attr('r', dense ? 2 : 3.2)
      .attr('cx', point => (point.x === undefined ? size - margin / 2 : x(point.x)).toFixed(1))
      .attr('cy', point => (point.y === undefined ? margin / 2 : y(point.y)).toFixed(1))
      .attr('fill', point => isSolved(point) ? colour(c) : 'none')
      .attr('stroke-width', point => dense && isSolved(point) ? 0 : 0.9)
      .append('title').text(point => point.name);
    const label = () => plot.area.append('text').attr('font-size', 11).attr('fill', '#444')
      .text('unsolved');
    label().attr('x', 4).attr('y', 14);
    label().attr('transform', `translate(${size - 6},${size - 4})rotate(-90)`);
  }

  function boxes(section, name, names, series, title) {
    const all = series.flat();
    const [least, most] = [Math.min(0, d3.min(all)), Math.max(d3.max(all), 0.01)];
    const x = d3.scaleLinear([least - most * 0.02, most * 1.04], [0, 1]);
    rows(section, name, names, x, title).forEach((row, c) => {
      if (!series[c].length) return;
      const [first, median, third] = [0.25, 0.5, 0.75].map(p => x(d3.quantile(series[c], p)));
      // Steps of the golden ratio spread equal values evenly over the row.
      row.append('g').attr('fill', colour(c)).attr('fill-opacity', series[c].length > 300 ? 0.2 : 0.55)
        .selectAll('circle').data(series[c]).join('circle').attr('r', series[c].length > 300 ? 2 : 3)
        .attr('cx', value => x(value).toFixed(1))
        .attr('cy', (value, i) => (16 * ((0.5 + i * 0.618034) % 1) - 8).toFixed(1));
      row.append('path').attr('d', `M${first},-11H${third}v22H${first}Z`)
        .attr('fill', 'none').attr('stroke', 'black');
      row.append('path').attr('d', `M${median},-11v22`).attr('stroke', 'black').attr('stroke-width', 2);
    });
  }

  // For each name, one amount for each part.
  function stacks(section, name, names, parts, amounts, title) {
    const x = d3.scaleLinear([0, d3.max(amounts, each => d3.sum(each)) * 1.02 || 1], [0, 1]);
    const fill = p => [...d3.schemeTableau10, ...d3.schemeSet3][p % 22];
    const keys = parts.map((part, p) => ({name: part, colour: fill(p), box: true}));
    rows(section, name, names, x, title, keys).forEach((row, c) => {
      const ends = d3.cumsum(amounts[c]);
      row.selectAll('rect').data(amounts[c]).join('rect').attr('y', -11).attr('height', 22)
        .attr('x', (amount, p) => x(ends[p] - amount)).attr('width', amount => x(amount))
        .attr('fill', (amount, p) => fill(p)).attr('stroke', 'white').attr('stroke-width', 0.5)
        .append('title').text((amount, p) => `${parts[p]}: ${amount.toPrecision(3)}`);
    });
  }

  // A trace is a list of [seconds, bound, cost].
  function traces(section, name, names, series, title) {
    const curves = series.flatMap((trace, c) => [1, 2].map(field => ({
      c, field,
      points: trace.filter(point => point[field] !== null)
        .map(point => [Math.max(point[0], 0.001), point[field]]),
    }))).filter(curve => curve.points.length);
    if (!curves.length) return false;
    const all = curves.flatMap(curve => curve.points);
    // The first bounds are far too low to share an axis with the part that matters.
    const [lowest, highest] = d3.extent(curves, curve => curve.points.at(-1)[1]);
    const reach = Math.max(highest - lowest, 0.1 * Math.abs(highest)) || 1;
    const bottom = Math.max(d3.min(all, point => point[1]), lowest - reach);
    const top = Math.min(d3.max(all, point => point[1]), highest + reach);
    const pad = (top - bottom || reach) * 0.06;
    const keys = [
      ...names.map((each, c) => ({name: each, colour: colour(c), box: true})),
      {name: 'lower bound', colour: 'black'},
      {name: 'best plan', colour: 'black', dash: PLAN_DASH},
    ];
    const plot = frame(section, name, {width: 620, height: 290, left: 82, keys, description: title});
    const [start, end] = d3.extent(all, point => point[0]);
    const x = logScale(start / 1.08, end * 1.08, [0, plot.width]);
    const y = d3.scaleLinear([bottom - pad, top + pad], [plot.height, 0]);
    axes(plot, x, 'Wall time (s)', y, title);
    const inner = {area: plot.area.append('svg').attr('width', plot.width).attr('height', plot.height)};
    for (const {c, field, points} of curves) {
      stepLine(inner, points, x, y).attr('stroke', colour(c))
        .attr('stroke-dasharray', field === 2 ? PLAN_DASH : null);
      inner.area.append('circle').attr('cx', x(points.at(-1)[0])).attr('cy', y(points.at(-1)[1]))
        .attr('r', 3).attr('fill', colour(c));
    }
    return true;
  }

  return {intervals, cumulative, scatter, boxes, stacks, traces};
})();
