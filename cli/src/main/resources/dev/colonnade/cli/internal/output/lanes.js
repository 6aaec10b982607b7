// The drawing of one route on a time scale: as one lane, and unfolded with a row for each step.
"use strict";

const ROW = 18;
const LETTER = 6.2;
const WINDOWED = steps.some(step => step.kind === "stop" && step.windows.length > 0);
// From the top, a lane has the load, the steps and the windows, as far as the plan has them.
const HOLD = plan.tracks.some(track => track.capacity.length > 0) ? 12 : 0;
const MIDDLE = HOLD > 0 ? HOLD + 13 : WINDOWED ? 14 : 18;
const LANE = MIDDLE + (WINDOWED ? 22 : HOLD > 0 ? 13 : 18);

// A box about a height, kept inside the scale, and never too thin to see.
function box(x, from, to, y, thickness, least = 0) {
  const size = Math.max(least, x(to) - x(from));
  return size > 0 ? `M${(x(from) + x(to) - size) / 2},${y - thickness / 2}h${size}v${thickness}h${-size}Z` : "";
}

function layer(svg, name, parts) {
  const d = parts.join("");
  if (d) svg.append("path").attr("class", name).attr("d", d);
}

// A vehicle leaves just in time, so it may wait before a drive as well as after it.
function drawSteps(svg, track, x, yOf, thickness) {
  const driven = track.steps.filter(step => step.travel !== undefined);
  const waits = d3.pairs(track.steps.filter(step => step.kind !== "break"))
    .filter(([, step]) => step.travel !== undefined)
    .flatMap(([last, step]) => [[last.end, step.arrival - step.travel, step],
      [step.arrival, step.start, step]])
    .filter(([from, to]) => to - from > 1e-6);
  layer(svg, "drive", driven.map(step => box(x, step.arrival - step.travel, step.arrival, yOf(step), 2)));
  layer(svg, "wait", waits.map(([from, to, step]) => box(x, from, to, yOf(step), 5)));
  const blocks = (name, kinds, size, least) => layer(svg, name, track.steps
    .filter(step => kinds.includes(step.kind))
    .map(step => box(x, step.from, step.to, yOf(step), size, least)));
  blocks("drive", ["start", "end"], 8, 1.5);
  blocks("break", ["break"], 8, 3);
  blocks("deadhead", ["deadhead"], thickness - 1, 3);
  blocks("work", ["stop"], thickness, 3);
}

function visibleWindows(step, x) {
  const [first, last] = x.domain();
  return step.windows.map(([ready, due]) => [ready, due ?? Infinity])
    .filter(([ready, due]) => ready <= last && due >= first);
}

function drawLane(svg, track, x) {
  const left = x.range()[0];
  svg.attr("height", LANE);
  layer(svg, "grid", x.marks.map(time => `M${Math.round(x(time)) + 0.5},0v${LANE}`));
  svg.append("rect").attr("class", "badge").attr("y", LANE / 2 - 9)
    .attr("width", 26).attr("height", 18).attr("rx", 4);
  svg.append("text").attr("class", "inside number").attr("x", 13).attr("y", LANE / 2 + 4)
    .text(track.number);
  const room = Math.floor((left - 36) / LETTER);
  if (room >= 4) {
    svg.append("text").attr("class", "title").attr("x", 32).attr("y", LANE / 2 - 2)
      .text(shorten(track.vehicle, room));
    svg.append("text").attr("x", 32).attr("y", LANE / 2 + 11).text(counted(track.stops.length, plan.stop));
  }
  if (track.steps.length === 0) return;
  if (HOLD > 0) drawLoad(svg, track, x);
  if (track.steps.every(step => step.travel === undefined)) {
    layer(svg, "span", [box(x, track.steps[0].from, track.steps.at(-1).to, MIDDLE, 1)]);
  }
  // Windows take turns on three levels; one that spans the whole plan says nothing here.
  const [first, last] = x.span;
  layer(svg, "window", track.stops.flatMap((step, index) => visibleWindows(step, x)
    .filter(([ready, due]) => ready > first || due < last)
    .map(([ready, due]) => `M${x(ready)},${MIDDLE + 9.5 + 3 * (index % 3)}v2H${x(due)}v-2`)));
  drawSteps(svg, track, x, () => MIDDLE, 14);
  for (const step of track.stops) {
    if (x(step.to) - x(step.from) >= LETTER * step.id.length + 3) {
      svg.append("text").attr("class", "inside").attr("x", (x(step.from) + x(step.to)) / 2)
        .attr("y", MIDDLE + 4).text(step.id);
    }
  }
}

// The share of the capacity in use, in the fullest dimension; a full vehicle fills the strip.
function drawLoad(svg, track, x) {
  const limits = track.capacity.map((limit, d) => limit ?? d3.max(track.steps, step => step.loads[d]));
  const loaded = track.steps.filter(step => step.loads.length > 0);
  layer(svg, "hold", [box(x, track.steps[0].to, track.steps.at(-1).to, 4 + HOLD / 2, HOLD)]);
  layer(svg, "load", loaded.map((step, index) => {
    const share = d3.max(step.loads, (load, d) => load / limits[d]) ?? 0;
    const until = (loaded[index + 1] ?? track.steps.at(-1)).to;
    return box(x, step.to, until, 4 + HOLD - share * HOLD / 2, share * HOLD);
  }));
}

function drawRows(svg, track, x) {
  const rows = new Map(track.steps.map((step, index) => [step, ROW * (index + 0.5)]));
  const height = ROW * rows.size;
  svg.attr("height", height);
  layer(svg, "grid", x.marks.map(time => `M${Math.round(x(time)) + 0.5},0v${height}`));
  layer(svg, "band", track.steps.flatMap(step => visibleWindows(step, x)
    .map(([ready, due]) => box(x, ready, due, rows.get(step), ROW - 4, 1))));
  drawSteps(svg, track, x, step => rows.get(step), 10);
  svg.selectAll("text").data(track.steps).join("text").attr("y", step => rows.get(step) + 4)
    .text(step => shorten(nameOf(step), Math.floor((x.range()[0] - 4) / LETTER)));
}

function drawTable(parent, track, found) {
  const at = time => time === undefined ? "" : moment(time);
  const columns = [
    ["#", step => step.kind === "stop" ? String(track.stops.indexOf(step) + 1) : ""],
    [capital(plan.stop), nameOf, "text"],
    ["Arrival", step => at(step.arrival)],
    ["Wait", step => waiting(step) > 0 ? lapse(waiting(step)) : ""],
    ["Start", step => step.kind === "end" ? "" : at(step.start)],
    ["End", step => step.end > step.start ? at(step.end) : ""],
    ["Window", windowsOf],
    ["On board", step => step.loads.map(figure).join(" / ")],
    ["Note", step => step.note, "text"],
  ].filter(([, cell]) => track.steps.some(step => cell(step) !== ""));
  const table = parent.append("div").attr("class", "scroll").append("table");
  table.append("thead").append("tr").selectAll("th").data(columns).join("th")
    .attr("class", column => column[2]).text(column => column[0]);
  table.append("tbody").selectAll("tr").data(track.steps).join("tr")
    .classed("found", step => step === found)
    .selectAll("td").data(step => columns.map(([, cell, style]) => [cell(step), style])).join("td")
    .attr("class", cell => cell[1]).text(cell => cell[0]);
}
