// Tables that sort, page and export. A column is {title, value, digits}; one with digits holds
// numbers. Text reaches the page only as text nodes.
'use strict';

const Tables = (() => {
  const PAGE_ROWS = 25;
  const LATEX = {
    '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}',
    '<': '\\textless{}', '>': '\\textgreater{}', '|': '\\textbar{}', '"': '\\texttt{"}',
    '[': '{[}', ']': '{]}', '*': '{*}', '`': '\\textasciigrave{}', '\n': ' ', '\r': ' ',
  };
  const collator = new Intl.Collator('en', {numeric: true});

  const isNumeric = column => column.digits !== undefined;
  const isMissing = value => value === undefined || value === null || Number.isNaN(value);

  function shown(column, row) {
    const value = column.value(row);
    if (isMissing(value)) return isNumeric(column) ? '–' : '';
    return isNumeric(column) ? value.toFixed(column.digits) : String(value);
  }

  function csv(columns, rows) {
    // An apostrophe keeps a spreadsheet from running text as a formula.
    const text = value => /^'*\s*[-=+@]/.test(value) ? `'${value}` : value;
    const cell = (column, value) =>
      isMissing(value) ? '' : isNumeric(column) ? +value.toPrecision(12) : text(String(value));
    return d3.csvFormatRows([
      columns.map(column => text(column.title)),
      ...rows.map(row => columns.map(column => cell(column, column.value(row)))),
    ]) + '\n';
  }

  function latex(columns, rows) {
    const text = value => value
      .replace(/[\\~^<>|"[\]*`\n\r&%$#_{}]/g, sign => LATEX[sign] ?? `\\${sign}`)
      .replace(/-(?=-)/g, '-{}');
    const cell = (column, row) => !isNumeric(column) ? text(shown(column, row))
      : isMissing(column.value(row)) ? '--' : shown(column, row).replace('-', '$-$');
    const line = cells => `${cells.join(' & ')} \\\\`;
    return [
      '% Needs \\usepackage{booktabs}.',
      `\\begin{tabular}{${columns.map(column => isNumeric(column) ? 'r' : 'l').join('')}}`,
      '\\toprule', line(columns.map(column => text(column.title))), '\\midrule',
      ...rows.map(row => line(columns.map(column => cell(column, row)))),
      '\\bottomrule', '\\end{tabular}', '',
    ].join('\n');
  }

  function save(name, type, text) {
    const url = URL.createObjectURL(new Blob([text], {type: `${type};charset=utf-8`}));
    Object.assign(document.createElement('a'), {href: url, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(url), 60000);
  }

  // Missing values come last in both directions.
  function sorted(rows, column, direction) {
    const compare = isNumeric(column) ? d3.ascending : collator.compare;
    return [...rows].sort((first, second) => {
      const [a, b] = [column.value(first), column.value(second)];
      return isMissing(a) - isMissing(b) || (isMissing(a) ? 0 : direction * compare(a, b));
    });
  }

  // Exports hold every row, in the order shown.
  function show(id, columns, given) {
    const holder = d3.select(`#${id} .table`).text('');
    const table = holder.append('div').attr('class', 'scroll').append('table');
    const heads = table.append('thead').append('tr').selectAll('th').data(columns).join('th')
      .attr('scope', 'col').classed('number', isNumeric);
    const body = table.append('tbody');
    const tools = holder.append('div').attr('class', 'tools');
    const button = (label, action) => tools.append('button').text(label).on('click', action);
    let rows = given;
    let first = 0;

    button('CSV', () => save(`${id}.csv`, 'text/csv', csv(columns, rows)));
    button('LaTeX', () => save(`${id}.tex`, 'text/plain', latex(columns, rows)));
    const back = button('Previous', () => draw(first - PAGE_ROWS));
    const next = button('Next', () => draw(first + PAGE_ROWS));
    const place = tools.append('span');
    if (rows.length <= PAGE_ROWS) [back, next, place].forEach(each => each.remove());

    heads.append('button').text(column => column.title).on('click', function (event, column) {
      const rising = this.parentNode.getAttribute('aria-sort') !== 'ascending';
      heads.attr('aria-sort', each => each !== column ? null : rising ? 'ascending' : 'descending');
      rows = sorted(rows, column, rising ? 1 : -1);
      draw(0);
    });

    function draw(from) {
      first = from;
      const end = Math.min(first + PAGE_ROWS, rows.length);
      body.selectAll('tr').data(rows.slice(first, end)).join('tr')
        .selectAll('td').data(row => columns.map(column => [column, row])).join('td')
        .classed('number', ([column]) => isNumeric(column))
        .text(([column, row]) => shown(column, row));
      back.property('disabled', first === 0);
      next.property('disabled', end === rows.length);
      place.text(`${first + 1} to ${end} of ${rows.length}`);
    }
    draw(0);
  }

  return {show, save};
})();
