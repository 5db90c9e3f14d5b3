// Replays the record of a run. Nothing of the program is executed here, and all text is set as text, never as HTML.
"use strict";
const byId = id => document.getElementById(id);
const record = JSON.parse(byId("record").textContent);
const words = record.words;
const lastStep = record.steps.length - 1;
const STEPS_BETWEEN_COPIES = 200;

// ---- The facts of a step. ChangeLog.java describes the three kinds of change.

function applyChanges(facts, changes) {
  for (const [keyNumber, how, ...numbers] of changes) {
    const key = record.keys[keyNumber];
    if (how === undefined) {
      facts.delete(key);
    } else if (typeof how === "string") {
      const old = facts.get(key) ?? "";
      facts.set(key, old.slice(0, numbers[0]) + how + old.slice(numbers[1]));
    } else {
      facts.set(key, record.templates[how].map((part, i) => part + (numbers[i] ?? "")).join(""));
    }
  }
}

// Changes only go forward, so going back starts from the nearest copy.
const copies = [];
const replayed = new Map();
record.steps.forEach((changes, step) => {
  applyChanges(replayed, changes);
  if (step % STEPS_BETWEEN_COPIES === 0) copies.push(new Map(replayed));
});

function factsAt(step) {
  const copy = Math.floor(step / STEPS_BETWEEN_COPIES);
  const facts = new Map(copies[copy]);
  record.steps.slice(copy * STEPS_BETWEEN_COPIES + 1, step + 1).forEach(changes => applyChanges(facts, changes));
  return facts;
}

// ---- Small tools

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

const fill = (pattern, ...values) => pattern.replace(/\{(\d)\}/g, (whole, number) => values[number]);
const sentence = text => text.split("`").map((part, i) => i % 2 ? make("code", "", part) : part);
const listOf = (facts, key) => JSON.parse(facts.get(key) ?? "[]");

function reveal(element, box) {
  const inner = element.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
  }
}

// Back to the left edge whenever the element fits there.
function revealSideways(element, box) {
  const margin = 12;
  const toShowItsEnd = element.offsetLeft + element.offsetWidth + margin - box.clientWidth;
  box.scrollLeft = Math.max(0, Math.min(toShowItsEnd, element.offsetLeft - margin));
}

// ---- The source

let lineNumber = 0;
const lines = record.lines.map(([start, text, ...styles], i) => {
  const line = { start, end: start + text.length, text, styles, element: make("div", "line") };
  if (record.files[i + 1]) {
    byId("source").append(make("div", "file", record.files[i + 1]));
    lineNumber = 0;
  }
  line.element.dataset.number = ++lineNumber;
  line.element.append(...coloured(line, start, line.end));
  byId("source").append(line.element);
  return line;
});
let markedLines = [];

function coloured(line, from, to) {
  const slice = (start, end) => line.text.slice(start - line.start, end - line.start);
  const parts = [];
  let done = from;
  for (const [start, end, style] of line.styles.filter(([start, end]) => start < to && end > from)) {
    parts.push(slice(done, Math.max(start, from)), make("span", style, slice(Math.max(start, from), Math.min(end, to))));
    done = Math.min(end, to);
  }
  return [...parts, slice(done, to)];
}

function showSource(facts) {
  const marks = ["ran", "next", "failed"].filter(name => facts.has(name)).map(name => [name, ...listOf(facts, name)]);
  const touched = lines.filter(line => marks.some(([, start, end]) => start <= line.end && end >= line.start));
  for (const line of new Set([...markedLines, ...touched])) {
    const ends = marks.flatMap(([, start, end]) => [start, end]).filter(at => line.start < at && at < line.end);
    const cuts = [...new Set([line.start, ...ends, line.end])].sort((a, b) => a - b);
    line.element.classList.remove("current");
    line.element.replaceChildren(...cuts.slice(1).map((to, i) => {
      const names = marks.filter(([, start, end]) => start <= cuts[i] && to <= end).map(([name]) => name);
      return make("span", names.join(" "), ...coloured(line, cuts[i], to));
    }));
  }
  markedLines = touched;
  const [at] = listOf(facts, facts.has("failed") ? "failed" : "next");
  const current = touched.find(line => line.start <= at && at <= line.end);
  if (current) {
    current.element.classList.add("current");
    reveal(current.element, byId("source"));
    revealSideways(current.element.querySelector(".next, .failed") ?? current.element, byId("source"));
  }
}

// ---- The call stack

let barsOf = null;
let scale = [0, 0];

function markOf(facts, level, number, position) {
  const covers = key => listOf(facts, key).some(([l, n, first, last]) => l === level && n === number && first <= position && position <= last);
  return ["written", "read"].find(covers) ?? "steady";
}

function arrayOf(facts, level, number) {
  const markers = listOf(facts, `${level}/${number}/markers`);
  return {
    isIndexed: facts.has(`${level}/${number}/markers`),
    cells: (facts.get(`${level}/${number}/cells`) ?? "").split("\n").map((text, i) => ({ text, mark: markOf(facts, level, number, i) })),
    markersAt: (axis, position) => make("div", "markers",
      ...markers.filter(marker => marker[1] === axis && marker[2] === position).map(([label]) => make("span", "marker", label))),
  };
}

const cellBox = cell => make("span", "cell " + cell.mark, cell.text);
const indexLabel = index => make("span", "index", index);

function row(array) {
  return make("div", array.isIndexed ? "elements indexed" : "elements",
    ...array.cells.map((cell, i) => make("div", "", cellBox(cell), indexLabel(i), array.markersAt(0, i))));
}

function matrix(array, width) {
  const columns = [...Array(Math.min(width, array.cells.length)).keys()];
  const grid = make("div", "matrix", indexLabel(""), ...columns.map(indexLabel), indexLabel(""));
  grid.style.gridTemplateColumns = `repeat(${columns.length + 2}, max-content)`;
  for (let i = 0; i * width < array.cells.length; i++) {
    grid.append(indexLabel(i), ...array.cells.slice(i * width, (i + 1) * width).map(cellBox), array.markersAt(0, i));
  }
  grid.append(indexLabel(""), ...columns.map(column => array.markersAt(1, column)));
  return grid;
}

// The scale only widens. During a swap the greatest value is out of the array, and the others must not jump.
function showBars(array) {
  const values = array.cells.map(cell => Number.isFinite(+cell.text) ? +cell.text : 0);
  scale = [Math.min(scale[0], ...values), Math.max(scale[1], ...values)];
  const percent = value => 100 * value / (scale[1] - scale[0] || 1) + "%";
  byId("bars").replaceChildren(...array.cells.map((cell, i) => {
    const bar = make("div", "bar " + cell.mark);
    bar.style.height = percent(Math.abs(values[i]));
    bar.style.bottom = percent(Math.min(0, values[i]) - scale[0]);
    return make("div", "indexed", make("div", "plot", bar), indexLabel(values.length <= 20 ? cell.text : ""), array.markersAt(0, i));
  }));
}

function barsButton(name) {
  const button = make("button", "", words.bars);
  button.onclick = () => {
    barsOf = barsOf === name ? null : name;
    scale = [0, 0];
    show(step);
  };
  return button;
}

function variableBoxes(facts, level, variable, number) {
  const name = make("span", "name", variable.name);
  if (variable.target) {
    name.dataset.target = variable.target;
    return [make("div", "break"), make("div", "variable", name, make("span", "cell reference", "→ " + variable.owner))];
  } else if (variable.length === undefined) {
    const cell = { text: facts.get(`${level}/${number}`) ?? "?", mark: markOf(facts, level, number, 0) };
    return [make("div", "variable", name, cellBox(cell))];
  }
  const array = arrayOf(facts, level, number);
  name.dataset.array = `${level}/${number}`;
  const box = make("div", "variable array", name, variable.columns ? matrix(array, variable.columns) : row(array));
  if (variable.length > array.cells.length) box.append(indexLabel(fill(words.more, variable.length - array.cells.length)));
  if (variable.bars) box.append(barsButton(variable.name));
  if (variable.bars && variable.name === barsOf) showBars(array);
  return [box];
}

function card(facts, level, isInnermost) {
  const heading = level === 0 ? words.globals : fill(words.call, facts.get(`${level}/heading`), facts.get(`${level}/line`));
  return make("div", isInnermost ? "call chosen" : "call", make("span", "heading", heading),
    ...listOf(facts, `${level}/variables`).flatMap((variable, number) => variableBoxes(facts, level, variable, number)));
}

// Arrows to two arrays could cross, so only those to the first are drawn. Every parameter names its array anyway.
function drawArrows(stack) {
  const references = [...stack.querySelectorAll("[data-target]")];
  const array = references.length && stack.querySelector(`[data-array="${references[0].dataset.target}"]`);
  if (!array) return;
  const middle = name => name.offsetTop + name.offsetHeight / 2;
  const tip = array.offsetLeft - 3;
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("d", references.filter(name => name.dataset.target === array.dataset.array)
    .map(name => `M${tip} ${middle(name)}H6V${middle(array)}H${tip}m-6 -4l6 4l-6 4`).join(""));
  stack.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg")).append(path);
}

function showStack(facts) {
  const levels = [...facts.keys()].filter(key => key.endsWith("/variables")).map(key => parseInt(key)).sort((a, b) => b - a);
  const cards = [];
  byId("bars").replaceChildren();
  if (listOf(facts, "0/variables").length) cards.push(card(facts, 0, levels.length === 1));
  if (facts.has("returned")) cards.push(make("div", "call leaving", ...sentence(facts.get("returned"))));
  levels.slice(0, -1).forEach((level, i) => {
    cards.push(card(facts, level, i === 0));
    if (level - levels[i + 1] > 1) cards.push(indexLabel(fill(words.folded, level - levels[i + 1] - 1)));
  });
  const stack = byId("stack");
  stack.replaceChildren(...cards);
  drawArrows(stack);
  stack.querySelectorAll(".chosen").forEach(chosen => reveal(chosen, stack));
}

// ---- The console, which is the start of one text of the whole run

function showConsole(facts) {
  let left = Number(facts.get("console"));
  const pieces = [];
  for (const [kind, text] of record.console) {
    if (left <= 0) break;
    pieces.push(make("span", kind, text.slice(0, left)));
    left -= text.length;
  }
  byId("console").replaceChildren(...pieces);
  byId("console").scrollTop = byId("console").scrollHeight;
}

// ---- Stepping

let step = 0;
let addressTimer;

function show(wanted) {
  step = Math.max(0, Math.min(lastStep, wanted));
  const facts = factsAt(step);
  byId("sentence").replaceChildren(...sentence(facts.get("sentence")));
  byId("count").textContent = fill(words.count, step, lastStep);
  byId("slider").value = step;
  byId("first").disabled = byId("back").disabled = step === 0;
  byId("last").disabled = byId("forward").disabled = step === lastStep;
  showSource(facts);
  showStack(facts);
  showConsole(facts);
}

// Browsers limit how often the address may change, so it follows once the stepping rests.
function go(wanted) {
  show(wanted);
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", "#" + step), 400);
}

const showAddressed = () => show(/^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) : 0);
const moves = { first: () => 0, back: () => step - 1, forward: () => step + 1, last: () => lastStep };
const keys = { Home: "first", ArrowLeft: "back", PageUp: "back", ArrowRight: "forward", PageDown: "forward", End: "last" };

for (const [id, destination] of Object.entries(moves)) {
  byId(id).onclick = () => go(destination());
  byId(id).title = byId(id).ariaLabel = words[id];
}
addEventListener("keydown", event => {
  if (keys[event.key] && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    go(moves[keys[event.key]]());
  }
});
addEventListener("hashchange", showAddressed);
addEventListener("resize", () => show(step));
byId("slider").max = lastStep;
byId("slider").ariaLabel = words.slider;
byId("slider").oninput = event => go(Number(event.target.value));
byId("console-title").textContent = words.console;
byId("cut").textContent = record.cut;
byId("cut").hidden = !record.cut;
document.documentElement.lang = record.language;
document.title = byId("title").textContent = record.title;
showAddressed();
