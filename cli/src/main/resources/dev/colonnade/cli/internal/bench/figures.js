// The frame of every figure. All styling is in attributes and the legend is inside the drawing, so
// an exported file looks as the page does.
'use strict';

const Figures = (() => {
  // Okabe and Ito's colours, which stay apart for colour-blind readers; dashes serve in grey print.
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000',
    '#999999', '#f0e442', '#7b3294', '#8c510a'];
  const DASHES = [null, '7 3', '2 2', '9 3 2 3', '4 4', '12 3'];
  const FONT = 'Helvetica, Arial, sans-serif';
  const FONT_SIZE = 13;
  const LEGEND_LINE = 19;
  const LEGEND_KEY = 32;
  const pen = document.createElement('canvas').getContext('2d');
  pen.font = `${FONT_SIZE}px ${FONT}`;

  const colour = index => COLOURS[index % COLOURS.length];
  const dash = index => DASHES[index % DASHES.length];
  const textWidth = text => Math.ceil(pen.measureText(text).width);

  // XML cannot hold control characters, which a file's name can.
  const svgText = svg => '<?xml version="1.0" encoding="UTF-8"?>\n'
    + new XMLSerializer().serializeToString(svg).replace(/[\0-\x08\v\f\x0e-\x1f]/g, '\ufffd');

  // Keys are {name, colour, dash} for lines and {name, colour, box: true} for areas.
  function legend(svg, keys, left, right) {
    let [x, y] = [left, 0];
    for (const key of keys) {
      const mark = key.box ? 17 : LEGEND_KEY;
      const width = mark + textWidth(key.name);
      if (x > left && x + width > right) [x, y] = [left, y + LEGEND_LINE];
      const entry = svg.append('g').attr('transform', `translate(${x},${y + 12})`);
      if (key.box) {
        entry.append('rect').attr('y', -6).attr('width', 12).attr('height', 12)
          .attr('fill', key.colour);
      } else {
        entry.append('line').attr('x2', mark - 6).attr('stroke', key.colour)
          .attr('stroke-width', 2).attr('stroke-dasharray', key.dash);
      }
      entry.append('text').attr('x', mark).attr('y', 4.5).text(key.name);
      x += width + 16;
    }
    return keys.length ? y + LEGEND_LINE + 10 : 10;
  }

  // Adds a figure to a section, and returns its plotting area of the given size.
  function frame(section, name, {width, height, left = 62, keys = [], description}) {
    const figure = d3.select(`#${section} .figures`).append('figure').attr('id', name);
    const svg = figure.append('svg').attr('role', 'img').attr('aria-label', description)
      .attr('font-family', FONT).attr('font-size', FONT_SIZE);
    const paper = svg.append('rect').attr('fill', 'white');
    const top = legend(svg, keys, left, left + width);
    const size = [left + width + 20, top + height + 46];
    svg.attr('viewBox', `0 0 ${size.join(' ')}`);
    [svg, paper].forEach(each => each.attr('width', size[0]).attr('height', size[1]));
    figure.append('div').attr('class', 'tools').append('button').text('SVG')
      .on('click', () => Tables.save(`${name}.svg`, 'image/svg+xml', svgText(svg.node())));
    const area = svg.append('g').attr('transform', `translate(${left},${top})`);
    return {area, width, height, left};
  }

  // Round values that stay legible: 1, 2, 5 in each decade, or fewer as the range widens.
  function logTicks(scale) {
    const [low, high] = scale.domain();
    const decades = Math.log10(high / low);
    if (decades < 0.8) return d3.ticks(low, high, 5);
    const steps = decades > 3.2 ? [1] : decades > 2.2 ? [1, 3] : [1, 2, 5];
    return d3.range(Math.floor(Math.log10(low)), Math.log10(high) + 1)
      .flatMap(power => steps.map(step => Number(`${step}e${power}`)))
      .filter(value => value >= low && value <= high);
  }

  function axes(plot, x, xTitle, y, yTitle, {wholeY = false} = {}) {
    const {area, width, height} = plot;
    const ticked = (axis, scale, whole) => {
      if (scale.bandwidth) return axis.tickSize(0).tickPadding(8);
      const values = scale.base ? logTicks(scale) : scale.ticks(6);
      return axis.tickValues(values.filter(value => !whole || Number.isInteger(value)))
        .tickFormat(d3.format('.10~r')).tickSizeInner(4).tickSizeOuter(0);
    };
    const bottom = ticked(d3.axisBottom(x), x, false);
    const side = ticked(d3.axisLeft(y), y, wholeY);
    const grid = area.append('g').attr('stroke', '#e6e6e6');
    for (const value of bottom.tickValues()) {
      grid.append('path').attr('d', `M${x(value)},0V${height}`);
    }
    for (const value of side.tickValues() ?? []) {
      grid.append('path').attr('d', `M0,${y(value)}H${width}`);
    }
    const draw = axis => area.append('g').call(axis.offset(0)).attr('color', 'black')
      .attr('font-family', FONT).attr('font-size', y.bandwidth && axis === side ? FONT_SIZE : 12);
    draw(bottom).attr('transform', `translate(0,${height})`);
    draw(side);
    area.selectAll('.domain').remove();
    area.append('rect').attr('width', width).attr('height', height)
      .attr('fill', 'none').attr('stroke', 'black');
    const title = text => area.append('text').attr('text-anchor', 'middle').text(text);
    title(xTitle).attr('x', width / 2).attr('y', height + 38);
    if (yTitle) title(yTitle).attr('transform', `translate(${15 - plot.left},${height / 2})rotate(-90)`);
  }

  return {colour, dash, textWidth, frame, axes};
})();
