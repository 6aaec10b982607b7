// The best cost and the lower bound over time, each a step that holds until the next point.
"use strict";

function drawProgress() {
  const HEIGHT = 150;
  // Early values may be far off. The scale ends this share away from the last ones.
  const LEEWAY = 0.3;

  const svg = d3.select("#progress").attr("height", HEIGHT);
  const width = svg.node().clientWidth;
  const points = plan.trace.map(([seconds, bound, cost]) => ({ seconds, bound, cost }));
  const end = { ...points.at(-1), seconds: Math.max(plan.seconds, points.at(-1).seconds) };
  points.push(end);
  const values = points => points.flatMap(point => [point.bound, point.cost]).filter(v => v !== null);
  const [low, high] = d3.extent(values([end]).length > 0 ? values([end]) : values(points));
  const leeway = LEEWAY * Math.max(Math.abs(low), Math.abs(high));
  const shown = values(points).filter(value => value >= low - leeway && value <= high + leeway);
  const [least, most] = d3.extent(shown);
  const margin = 0.1 * (most - least) || 0.01 * Math.abs(most) || 1;
  const y = d3.scaleLinear([least - margin, most + margin], [HEIGHT - 22, 4]);
  // What is off the scale lies just outside the plot, which cuts it off.
  const level = value => Math.max(-5, Math.min(HEIGHT, y(value)));
  const left = 10 + LETTER * d3.max(y.ticks(4), value => figure(value).length);
  const x = d3.scaleLinear([0.9 * points[0].seconds, end.seconds], [left, width - 8]);

  svg.selectChildren().remove();
  layer(svg, "grid", y.ticks(4).map(value => `M${left},${Math.round(y(value)) + 0.5}H${width}`));
  svg.append("g").selectAll("text").data(y.ticks(4)).join("text").attr("text-anchor", "end")
    .attr("x", left - 6).attr("y", value => y(value) + 4).text(figure);
  svg.append("g").selectAll("text").data(x.ticks(Math.min(8, width / 90))).join("text")
    .attr("text-anchor", seconds => x(seconds) > width - 20 ? "end" : "middle")
    .attr("x", x).attr("y", HEIGHT - 4).text(seconds => `${figure(seconds)} s`);
  const plot = svg.append("svg").attr("height", HEIGHT - 22);
  layer(plot, "between", [d3.area(p => x(p.seconds), p => level(p.bound), p => level(p.cost))
    .defined(p => p.bound !== null && p.cost !== null).curve(d3.curveStepAfter)(points) ?? ""]);
  for (const name of ["bound", "cost"]) {
    layer(plot, name, [d3.line(p => x(p.seconds), p => level(p[name]))
      .defined(p => p[name] !== null).curve(d3.curveStepAfter)(points) ?? ""]);
    if (end[name] !== null) {
      svg.append("circle").attr("class", name).attr("r", name === "cost" ? 2 : 4)
        .attr("cx", x(end.seconds)).attr("cy", y(end[name]));
    }
  }
  d3.select("#progress-note").text((plan.fewestFirst
    ? "Fewer routes come first, so both lines may move when a route is saved."
    : "The optimum lies between the two lines.")
    + (shown.length < values(points).length ? " Early values may be off the scale." : ""));
  svg.on("pointerleave", event => tip(event)).on("pointermove", event => {
    const point = points.findLast(p => p.seconds <= x.invert(d3.pointer(event)[0]));
    tip(event, point && [`After ${figure(point.seconds)} s`,
      point.cost !== null && `Best cost ${figure(point.cost)}`,
      point.bound !== null && `Lower bound ${figure(point.bound)}`].filter(Boolean).join("\n"));
  });
}
