// Fills in the heading, and keeps the map and the timeline on the same chosen route.
"use strict";

d3.select("#name").text(plan.name);
d3.select("#status").attr("class", plan.status).text(capital(plan.status));
d3.select("#summary").text(plan.summary);
d3.select("#sentence").text(plan.sentence);
d3.select("#reasons").selectAll("li").data(plan.reasons).join("li").text(capital);
d3.select("#unserved").property("hidden", plan.unserved.length === 0)
  .text(`Unserved (${plan.unserved.length}): ${plan.unserved.join(", ")}`);
d3.select("#maker").text(`Colonnade ${plan.version}`);
d3.select("#figures").selectAll("div").data([
  ["Cost", plan.objective !== undefined && figure(plan.objective)],
  ["Lower bound", plan.lowerBound !== undefined && figure(plan.lowerBound)],
  ["Gap", plan.gap],
  [capital(plan.routes), plan.objective !== undefined && figure(plan.tracks.length)],
  ["Time", `${d3.format(plan.seconds < 1 ? ".2f" : ",.1f")(plan.seconds)} s`],
].filter(([, value]) => value)).join("div")
  .call(tile => tile.append("dt").text(([name]) => name))
  .call(tile => tile.append("dd").text(([, value]) => value));

// Cards without content go first, so that the others know their width.
const card = (name, present) => !(document.getElementById(`${name}-card`).hidden = !present);
const views = [
  card("map", plan.sites.length > 0) && createMap(choose),
  card("timeline", plan.tracks.length > 0) && createTimeline(choose),
].filter(Boolean);
const traced = card("progress", plan.trace.length > 0 && plan.status !== "infeasible");

// Below a long timeline, nobody would find it.
if (plan.tracks.length > 10 && plan.sites.length > 0) {
  document.getElementById("left").append(document.getElementById("progress-card"));
}

function choose(track, step) {
  views.forEach(view => view.show(track, step));
  // Where the map stands above the timeline, scrolling would take it out of sight.
  const beside = getComputedStyle(document.getElementById("left")).position === "sticky";
  if (step && beside) document.querySelector(".lane.chosen").scrollIntoView({ block: "nearest" });
}

d3.select("#find").attr("placeholder", `Find a ${plan.stop}`).attr("aria-label", `Find a ${plan.stop}`)
  .on("input", event => {
    const wanted = event.target.value.trim().toLowerCase();
    const stops = wanted ? plan.tracks.flatMap(track => track.stops) : [];
    const step = stops.find(stop => stop.id.toLowerCase() === wanted)
      ?? stops.find(stop => stop.id.toLowerCase().includes(wanted));
    views.forEach(view => view.show(step?.track, step));
  })
  .on("change", () => document.querySelector(".lane.chosen")?.scrollIntoView({ block: "nearest" }));

// A phone changes its height while it scrolls, which is no reason to draw again.
let drawnWidth;
function layOut() {
  if (drawnWidth === document.body.clientWidth) return;
  drawnWidth = document.body.clientWidth;
  views.forEach(view => view.resize());
  if (traced) drawProgress();
}
layOut();
if (plan.tracks.length === 1) choose(plan.tracks[0]);
new ResizeObserver(() => requestAnimationFrame(layOut)).observe(document.body);
addEventListener("scroll", event => tip(event), { passive: true });
