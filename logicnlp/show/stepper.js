// Steps through a parser's trace. The page of `parse --format html` and the playground share it.

const ROWS_SHOWN = 5;

function add(parent, tag, className = "", textContent = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
}

/** Buttons and a slider that choose one of `size` things for `draw`, which may return a note. */
export function pager(parent, noun, size, draw, first = 0) {
  const part = add(parent, "div", noun);
  const controls = add(part, "div", "controls");
  const back = add(controls, "button", "back", "Back");
  const next = add(controls, "button", "next", "Next");
  const slider = add(controls, "input");
  Object.assign(slider, { type: "range", min: 0, max: size - 1, ariaLabel: noun });
  const caption = add(controls, "span", "caption");
  const view = add(part, "div", "picture");

  function show(wanted) {
    const number = Math.max(0, Math.min(size - 1, wanted));
    slider.value = number;
    // A button that was really disabled would lose the keyboard's focus.
    back.ariaDisabled = number === 0;
    next.ariaDisabled = number === size - 1;
    view.replaceChildren();
    const note = draw(view, number);
    caption.textContent = `${noun} ${number + 1} of ${size}${note ? ": " + note : ""}`;
  }

  back.onclick = () => show(+slider.value - 1);
  next.onclick = () => show(+slider.value + 1);
  slider.oninput = () => show(+slider.value);
  show(first);
  return part;
}

/** The last few steps, in the columns of the strategy. */
function drawRows(view, columns, done) {
  const table = add(add(view, "div", "rows"), "table");
  const header = add(table, "tr");
  for (const name of ["Step", ...columns]) add(header, "th", "", name);
  const shown = done.slice(-ROWS_SHOWN);
  for (const step of shown) {
    const row = add(table, "tr", step === done.at(-1) ? "now" : "");
    for (const cell of [step.number, ...step.cells]) add(add(row, "td"), "div", "", cell).title = cell;
  }
  // Empty rows keep the picture below from moving.
  for (let spare = shown.length; spare < ROWS_SHOWN; spare++) {
    add(add(table, "tr"), "td", "", "\u00a0").colSpan = columns.length + 1;
  }
}

/** The constituents so far under their words, and the arc or goal of the present step. */
function drawChart(view, tokens, done) {
  const chart = add(view, "div", "chart");
  chart.style.gridTemplateColumns = tokens.map((word) => `minmax(${word.length + 3}ch, 1fr)`).join(" ");
  const now = done.at(-1);
  tokens.forEach((word, place) => {
    add(chart, "b", now.span[0] <= place && place < now.span[1] ? "now" : "", word);
  });
  const edges = new Map();
  for (const step of done) {
    if (step.label && (step === now || !step.is_active)) {
      edges.set(JSON.stringify([step.label, step.span]), step);
    }
  }
  for (const step of edges.values()) {
    const edge = add(chart, "div", "edge", step.label);
    edge.title = step.label;
    edge.classList.toggle("active", step.is_active);
    edge.classList.toggle("now", step === now);
    const start = Math.min(step.span[0], Math.max(0, tokens.length - 1));
    edge.style.gridColumn = `${start + 1} / ${Math.max(step.span[1], start + 1) + 1}`;
  }
}

/** CKY's table so far: a row for each first word, and a column for each last. */
function drawTable(view, tokens, done) {
  const table = add(view, "table", "cky");
  const header = add(table, "tr");
  for (const word of ["from\\to", ...tokens]) add(header, "th", "", word);
  const cells = tokens.map((word, first) => {
    const row = add(table, "tr");
    add(row, "th", "", word);
    return tokens.map((_, last) => add(row, "td", last < first ? "unused" : ""));
  });
  const cellOf = ({ span: [start, end] }) => (start < end ? cells[start][end - 1] : null);
  for (const step of done) {
    if (step.entry && cellOf(step)) add(cellOf(step), "div", step === done.at(-1) ? "now" : "", step.entry);
  }
  cellOf(done.at(-1))?.classList.add("at-work");
}

/** `memory` keeps the step and the choice of steps from one drawing to the next. */
export function stepper(parent, trace, memory = { number: 1, isNarrowed: false }) {
  const used = trace.steps.filter((step) => step.is_used);
  const holder = add(parent, "div", "stepper");
  const choice = add(holder, "label", "choice");
  const box = Object.assign(add(choice, "input"), { type: "checkbox", checked: memory.isNarrowed });
  choice.append(` Only the steps that a parse uses (${used.length} of ${trace.steps.length})`);
  choice.hidden = [0, trace.steps.length].includes(used.length);
  let part = null;

  function draw() {
    memory.isNarrowed = box.checked;
    const steps = box.checked && used.length ? used : trace.steps;
    const first = steps.findLastIndex((step) => step.number <= memory.number);
    part?.remove();
    part = pager(holder, "step", steps.length, (view, place) => {
      const done = steps.slice(0, place + 1);
      memory.number = steps[place].number;
      drawRows(view, trace.columns, done);
      (trace.has_table ? drawTable : drawChart)(view, trace.tokens, done);
      return trace.is_cut && place === steps.length - 1 ? "the trace stops here" : "";
    }, first);
  }

  box.onchange = draw;
  draw();
}
