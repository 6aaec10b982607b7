// The map. It is drawn anew in screen coordinates at each zoom, with a few paths for each route.
"use strict";

function createMap(choose) {
  const MARGIN = 24;
  const KILOMETRES_PER_DEGREE = 111.195;
  const REACH = 18;
  // With more sites in view, only depots and the chosen route are named.
  const MOST_NAMED = 60;

  const svg = d3.select("#map");
  const sites = new Map(plan.sites.map(site => [site.id, site]));
  const globe = plan.ground === "globe";
  const squeeze = globe ? Math.cos(d3.mean(plan.sites, site => site.y) * Math.PI / 180) : 1;
  for (const site of plan.sites) {
    // Longitudes are taken near the first, so that the date line does not tear a map apart.
    const turns = globe ? Math.round((site.x - plan.sites[0].x) / 360) : 0;
    site.east = (site.x - 360 * turns) * squeeze;
  }
  for (const track of plan.tracks) {
    track.way = track.steps.map(step => sites.get(step.id)).filter(Boolean);
    track.stops.forEach(step => { sites.get(step.id).step = step; });
  }
  const [west, east] = d3.extent(plan.sites, site => site.east);
  const [south, north] = d3.extent(plan.sites, site => site.y);
  let width, height, scale, chosen, view = d3.zoomIdentity;

  // The wheel and a single finger are left to scroll the page.
  const zoom = d3.zoom().scaleExtent([1, 500])
    .filter(event => event.type === "wheel" ? event.ctrlKey || event.metaKey
      : event.type === "touchstart" ? event.touches.length > 1 || view.k > 1 : !event.button)
    .on("zoom", event => { view = event.transform; draw(); });
  svg.call(zoom)
    .on("pointermove", event => tip(event, describe(nearest(event))))
    .on("pointerleave", event => tip(event))
    .on("click", event => choose(nearest(event)?.step?.track, nearest(event)?.step));
  d3.select("#zoom-in").on("click", () => svg.call(zoom.scaleBy, 2));
  d3.select("#zoom-out").on("click", () => svg.call(zoom.scaleBy, 0.5));
  d3.select("#zoom-fit").on("click", () => svg.call(zoom.transform, d3.zoomIdentity));
  d3.select("#map-note").text([
    plan.ground === "sketch" && "A sketch from the distances: the problem has no coordinates.",
    plan.tracks.length > 0 && "Legs are drawn straight, and dashed at a depot.",
    plan.sites.some(site => !site.depot && !site.step) && "A ring is a stop on no route.",
  ].filter(Boolean).join(" "));

  function nearest(event) {
    const [x, y] = d3.pointer(event, svg.node());
    const away = site => Math.hypot(site.at[0] - x, site.at[1] - y);
    const site = d3.least(plan.sites, away);
    return away(site) <= REACH ? site : undefined;
  }

  function describe(site) {
    return site?.step ? describeStep(site.step)
      : site && `${site.id}\n${site.depot ? "Depot" : "On no route"}`;
  }

  function resize() {
    width = svg.node().clientWidth;
    const natural = width * ((north - south) / (east - west) || 1);
    height = Math.round(Math.max(260, Math.min(natural, width, innerHeight - 130)));
    scale = Math.min((width - 2 * MARGIN) / (east - west), (height - 2 * MARGIN) / (north - south));
    if (!Number.isFinite(scale)) scale = 1;
    svg.attr("height", height);
    zoom.extent([[0, 0], [width, height]]).translateExtent([[0, 0], [width, height]]);
    svg.call(zoom.transform, d3.zoomIdentity);
  }

  function draw() {
    for (const site of plan.sites) {
      site.at = view.apply([width / 2 + (site.east - (west + east) / 2) * scale,
        height / 2 - (site.y - (south + north) / 2) * scale]);
    }
    const seen = plan.sites.filter(({ at: [x, y] }) => x > 0 && x < width && y > 0 && y < height);
    const dot = Math.max(3, Math.min(8, 0.16 * Math.sqrt(width * height / (seen.length || 1))));
    svg.selectChildren().remove();
    plan.tracks.filter(track => track !== chosen).forEach(track => drawTrack(track, dot));
    if (chosen) drawTrack(chosen, Math.max(7, dot));
    svg.append("g").selectAll("circle").data(seen.filter(site => !site.depot && !site.step))
      .join("circle").attr("class", "idle").attr("r", dot / 2 + 0.5)
      .attr("cx", site => site.at[0]).attr("cy", site => site.at[1]);
    svg.append("g").selectAll("rect").data(seen.filter(site => site.depot))
      .join("rect").attr("class", "depot").attr("width", 14).attr("height", 14).attr("rx", 2)
      .attr("x", site => site.at[0] - 7).attr("y", site => site.at[1] - 7);
    drawNames(seen);
    if (plan.ground !== "sketch") drawRuler();
  }

  function drawTrack(track, dot) {
    const group = svg.append("g").attr("class", "route").style("--colour", track.colour)
      .classed("faded", chosen && track !== chosen);
    const line = d3.line(site => site.at[0], site => site.at[1]);
    const path = (name, d, thickness) =>
      group.append("path").attr("class", name).attr("d", d).attr("stroke-width", thickness);
    const legs = d3.pairs(track.way);
    const stops = track.way.filter(site => !site.depot);
    const faint = Math.max(0.12, Math.min(0.75, 2.4 / Math.sqrt(plan.tracks.length)));
    path("stem", legs.filter(([a, b]) => a.depot || b.depot).map(leg => line(leg)).join(""), dot / 5)
      .attr("opacity", track === chosen ? 1 : faint);
    path("way", line(stops), track === chosen ? 2.5 : dot / 4 + 0.2);
    path("dots", stops.map(site => `M${site.at}h0`).join(""), dot);
    if (track === chosen || plan.sites.length <= MOST_NAMED) {
      path("arrows", legs.map(([a, b]) => arrow(a.at, b.at)).join(""), 0);
    }
  }

  function arrow([x0, y0], [x1, y1]) {
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length < 26) return "";
    const [dx, dy] = [4 * (x1 - x0) / length, 4 * (y1 - y0) / length];
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    return `M${x + dx},${y + dy}L${x - dx - dy},${y - dy + dx}L${x - dx + dy},${y - dy - dx}Z`;
  }

  // The most important first; a name that would cover an earlier one is left out.
  function drawNames(seen) {
    const strong = site => site.depot || (chosen !== undefined && site.step?.track === chosen);
    const named = seen.filter(site => strong(site) || (!chosen && seen.length <= MOST_NAMED));
    const taken = [];
    for (const site of d3.sort(named, site => !site.depot)) {
      const text = shorten(site.id, 22);
      const size = 6.4 * text.length;
      const gap = site.depot ? 10 : 6;
      const x = site.at[0] + gap + size > width ? site.at[0] - gap - size : site.at[0] + gap;
      const y = site.at[1] - 5;
      if (taken.every(box => Math.abs(box.y - y) > 11 || x > box.x + box.size + 5
        || box.x > x + size + 5)) {
        taken.push({ x, y, size });
        svg.append("text").attr("x", x).attr("y", y).classed("strong", strong(site)).text(text);
      }
    }
  }

  function drawRuler() {
    const pixels = scale * view.k / (globe ? KILOMETRES_PER_DEGREE : 1);
    const length = d3.tickStep(0, 60 / pixels, 1);
    svg.append("path").attr("class", "ruler").attr("d", `M2,${height - 7}v4h${length * pixels}v-4`);
    svg.append("text").attr("x", length * pixels + 8).attr("y", height - 2)
      .text(figure(length) + (globe ? " km" : ""));
  }

  return { resize, show(track) { chosen = track; draw(); } };
}
