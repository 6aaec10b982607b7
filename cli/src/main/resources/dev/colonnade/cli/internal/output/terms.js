// The data of the page, and its figures in words. A user's text is only ever set as text.
"use strict";

const plan = JSON.parse(document.getElementById("plan").textContent);

// Dark enough for white text, and none is the amber of waiting.
const COLOURS = ["#2878d0", "#d9541e", "#1f9457", "#c43d86", "#7d55c7", "#0f94a3", "#a3731a",
  "#d13b47", "#6b8e1f", "#4b5fb5", "#96604a", "#5f7f8c"];
const DAY = 1440;

const steps = plan.tracks.flatMap(track => track.steps);
const timed = steps.every(step => step.start !== undefined);
plan.tracks.forEach((track, index) => {
  track.number = index + 1;
  track.colour = COLOURS[index % COLOURS.length];
  track.stops = track.steps.filter(step => step.kind === "stop");
  track.steps.forEach((step, position) => {
    step.track = track;
    // Without times, the steps are laid out in their order.
    [step.from, step.to] = timed ? [step.start, step.end] : [position + 0.55, position + 1.45];
  });
});

const capital = text => text.charAt(0).toUpperCase() + text.slice(1);
const shorten = (text, most) => [...text].length <= most ? text
  : [...text].slice(0, Math.max(1, most - 1)).join("") + "…";
const figure = value => d3.format(Math.abs(value) < 1 ? ".3~r" : ",.2~f")(value);
const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
const title = track => `${capital(plan.route)} ${track.number}`;

const days = plan.clock && d3.max(steps, step => step.end) > 1.5 * DAY;
function moment(time) {
  if (!plan.clock || time < 0) return figure(time);
  const minutes = Math.round(time);
  const hour = Math.floor((days ? minutes % DAY : minutes) / 60);
  const day = days ? `day ${Math.floor(minutes / DAY) + 1} ` : "";
  return `${day}${hour}:${d3.format("02")(minutes % 60)}`;
}
const lapse = time => plan.clock ? `${d3.format(time < 1 ? ".1~r" : ",.0f")(time)} min` : figure(time);
const waiting = step => step.start - step.arrival > 1e-6 ? step.start - step.arrival : 0;
const windowsOf = step => step.windows
  .map(([ready, due]) => due === null ? `from ${moment(ready)}` : `${moment(ready)}–${moment(due)}`)
  .join(", ");
const nameOf = step => step.kind === "break" ? "Break"
  : step.kind === "deadhead" ? `${step.id} (deadhead)` : step.id;

function describeTrack(track) {
  const peak = d => d3.max(track.steps, step => step.loads[d]);
  const loads = track.capacity
    .map((limit, d) => figure(peak(d)) + (limit === null ? "" : ` of ${figure(limit)}`));
  return [track.vehicle, counted(track.stops.length, plan.stop), `cost ${figure(track.cost)}`,
    track.distance !== undefined && `distance ${figure(track.distance)}`,
    loads.length > 0 && `peak load ${loads.join(", ")}`].filter(Boolean).join(" · ");
}

function describeStep(step) {
  const verb = { start: "Leaves", end: "Back" }[step.kind] ?? "At";
  return [nameOf(step), `${title(step.track)}, ${step.track.vehicle}`, step.note,
    waiting(step) > 0 && `Arrives ${moment(step.arrival)}, waits ${lapse(waiting(step))}`,
    timed && (step.end > step.start ? `From ${moment(step.start)} to ${moment(step.end)}`
      : `${verb} ${moment(step.start)}`),
    step.windows.length > 0 && `Window ${windowsOf(step)}`,
    step.loads.length > 0 && `Leaves with ${step.loads.map(figure).join(" / ")}`,
  ].filter(Boolean).join("\n");
}

// Shows text beside the pointer, or nothing.
function tip(event, text) {
  const box = document.getElementById("tip");
  box.hidden = !text;
  if (!text) return;
  box.textContent = text;
  const beside = (at, size, room) => Math.max(4, at + 14 + size > room ? at - size - 10 : at + 14);
  box.style.left = `${beside(event.clientX, box.offsetWidth, innerWidth)}px`;
  box.style.top = `${beside(event.clientY, box.offsetHeight, innerHeight)}px`;
}
