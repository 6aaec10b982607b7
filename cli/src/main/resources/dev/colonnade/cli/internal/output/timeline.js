// The timeline: a lane for each route under one axis. The chosen route unfolds below its lane.
"use strict";

function createTimeline(choose) {
  const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, DAY, 2 * DAY, 7 * DAY];
  const REACH = 14;

  const first = d3.min(steps, step => step.from) ?? 0;
  const last = d3.max(steps, step => step.to > first ? step.to : undefined) ?? first + 1;
  const margin = 0.015 * (last - first);
  const x = d3.scaleLinear().domain([first - margin, last + margin]).clamp(true);
  x.span = [first, last];
  let chosen, found;

  const lanes = d3.select("#lanes").selectAll("div").data(plan.tracks).join("div")
    .attr("class", "lane").style("--colour", track => track.colour);
  const buttons = lanes.append("button")
    .attr("aria-label", track => `${title(track)}: ${describeTrack(track)}`)
    .on("click", (event, track) => choose(track === chosen ? undefined : track))
    .on("pointermove", (event, track) => tip(event, event.pointerType !== "touch" && under(event, track)))
    .on("pointerleave", event => tip(event));

  function under(event, track) {
    const [at] = d3.pointer(event);
    const away = step => Math.max(0, x(step.from) - at, at - x(step.to));
    const step = d3.least(track.steps, away);
    return step && away(step) <= REACH ? describeStep(step) : `${title(track)}\n${describeTrack(track)}`;
  }

  function marks(count) {
    const [from, to] = x.domain();
    if (!timed) return x.ticks(count).filter(Number.isInteger);
    const step = plan.clock && CLOCK_STEPS.find(minutes => (to - from) / minutes <= count + 1);
    return step ? d3.range(Math.ceil(from / step) * step, to, step) : x.ticks(count);
  }

  function markText(time) {
    if (!timed) return time;
    if (!days) return moment(time);
    return time % DAY === 0 ? `day ${time / DAY + 1}` : moment(time).split(" ").at(-1);
  }

  function resize() {
    const width = document.getElementById("lanes").clientWidth;
    x.range([width < 420 ? 50 : 104, width - 4]);
    x.marks = marks(Math.max(3, Math.floor(width / 85)));
    d3.select("#axis").selectAll("text").data(x.marks).join("text").attr("x", x).attr("y", 20)
      .attr("text-anchor", time => x(time) > width - 18 ? "end" : "middle").text(markText);
    buttons.selectChildren().remove();
    buttons.append("svg").each(function (track) { drawLane(d3.select(this), track, x); });
    d3.select("#legend").text("").selectAll("span").data([
      ["work", plan.stop === "stop" ? "Service" : capital(plan.stop)], ["drive", "Driving"],
      ["wait", "Waiting"], ["window", "Window"], ["load", "Load"], ["break", "Break"],
      ["deadhead", "Deadhead"],
    ].filter(([name]) => !lanes.select(`button .${name}`).empty())).join(enter => enter.append("span")
      .call(key => key.append("i").attr("class", ([name]) => `key ${name}`))
      .each(function ([, text]) { this.append(text); }));
    show(chosen, found);
  }

  function show(track, step) {
    [chosen, found] = [track, step];
    lanes.classed("chosen", each => each === track).select(".detail").remove();
    buttons.attr("aria-expanded", each => each === track);
    if (!track) return;
    const detail = lanes.filter(".chosen").append("div").attr("class", "detail");
    if (timed) {
      const rowAt = event => track.steps[Math.floor(d3.pointer(event)[1] / ROW)];
      drawRows(detail.append("svg")
        .on("pointermove", event => tip(event, rowAt(event) && describeStep(rowAt(event))))
        .on("pointerleave", event => tip(event)), track, x);
    }
    detail.append("p").attr("class", "note").text(describeTrack(track));
    drawTable(detail, track, step);
  }

  d3.select("#hint").text(timed ? `Choose a ${plan.route} for its timetable`
    : `The ${plan.stop}s have no times, and are shown in their order`);
  return { resize, show };
}
