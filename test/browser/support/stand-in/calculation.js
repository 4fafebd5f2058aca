/**
 * Keeps formulas up to date. Each pass works every formula afresh. A custom function is called
 * only when its arguments have changed, and shows #BUSY! until its answer starts another pass.
 */
const { stringifyA1Ref } = require("@borgar/fx");
const { errorOf, tablesOver } = require("./cells");
const { evaluate, failure, treeOf } = require("./evaluate");
const wire = require("./wire");

const { host } = window;
const WEB_ARGUMENT_LIMIT = 10_000;

const formulas = new Set();
const unanswered = new Set();
let pass = 0;
let hasSpillMoved = false;

function callFor(cell, tree, name, grids) {
  if (!host.metadata.functions.some((known) => known.name === name)) return failure("#NAME?");
  const rowsGiven = grids.flatMap((grid) => grid ?? [[null]]);
  if (rowsGiven.some((row) => row.some((value) => value?.code === "#BUSY!")))
    return failure("#BUSY!");
  const limit = host.argumentLimit ?? (host.isWeb ? WEB_ARGUMENT_LIMIT : Infinity);
  if (rowsGiven.reduce((cells, row) => cells + row.length, 0) > limit) return failure("#CALC!");

  const blank = host.isWeb ? null : 0;
  const args = grids.map((grid) => grid?.map((row) => row.map((value) => value ?? blank)));
  const key = JSON.stringify(args);
  if (cell.calls.get(tree)?.key !== key) {
    unanswered.delete(cell.calls.get(tree));
    const { sheet, row: top, column: left } = cell.home;
    const address = stringifyA1Ref({ context: [sheet.Name], range: { top, left } });
    cell.calls.set(tree, { key, cell, name: name.replace("QUADROOT.", ""), args, address });
    unanswered.add(cell.calls.get(tree));
  }
  const { rows } = cell.calls.get(tree);
  cell.isBusy ||= !rows;
  return rows ?? failure("#BUSY!");
}

function clearSpill(cell) {
  cell.spill?.map((at) => at.cell?.parent === cell && (at.cell = undefined));
  cell.spill = null;
}

function show(cell, rows) {
  const { home, spill: before } = cell;
  if (cell.fixed) {
    cell.value = rows[home.row - cell.fixed.row]?.[home.column - cell.fixed.column] ?? rows[0][0];
    return;
  }
  clearSpill(cell);
  cell.value = rows[0][0] ?? 0;
  const area = home.at(0, 0, rows.length, rows[0].length);
  if (area.rows * area.columns > 1) {
    const isBlocked =
      tablesOver(area).length > 0 ||
      home.sheet.merges.some((merge) => merge.overlaps(area)) ||
      area
        .map((at) => at.cell && at.cell !== cell)
        .flat()
        .includes(true);
    if (isBlocked) cell.value = errorOf("#SPILL!");
    else cell.spill = area;
  }
  cell.spill?.map(
    (at, down, across) => (at.cell ??= { value: rows[down][across] ?? 0, parent: cell }),
  );
  hasSpillMoved ||= before?.rows !== cell.spill?.rows || before?.columns !== cell.spill?.columns;
}

function update(cell) {
  if (!cell?.formula || cell.pass === pass || (host.isManual && !cell.isDirty)) return;
  Object.assign(cell, { pass, isBusy: false });
  const call = (...given) => callFor(cell, ...given);
  const rows = cell.saved ?? evaluate(cell.tree, { home: cell.home, valueAt, call });
  show(cell, cell.isBusy ? failure("#BUSY!") : rows);
  cell.isDirty = cell.isBusy;
}

function valueAt(at) {
  update(at.cell?.parent ?? at.cell);
  return at.cell?.value ?? null;
}

async function sendCalls() {
  await host.ready;
  const calls = [...unanswered].filter((call) => !call.isSent);
  if (calls.length === 0) return;
  for (const call of calls) call.isSent = true;
  const results = await Promise.all(wire.start(calls).map(({ result }) => result));
  calls.forEach((call, i) => {
    const rows = results[i].map((row) => row.map((x) => (x?.code ? errorOf(x.code) : x)));
    call.rows = host.distort?.(rows) ?? rows;
    unanswered.delete(call);
  });
  calculate();
}

function calculate() {
  do {
    [pass, hasSpillMoved] = [pass + 1, false];
    formulas.forEach(update);
  } while (hasSpillMoved);
  if (formulas.size > 0) wire.announce("calculated");
  void sendCalls();
}

/** Puts an entry in a cell as if it were typed. Null leaves the cell alone, and "" clears it. */
function enter(at, entry, extras) {
  if (entry === null) return;
  const isFormula = typeof entry === "string" && /^[=+-]/.test(entry);
  const formula = isFormula && { formula: entry, tree: treeOf(entry), calls: new Map() };
  if (formulas.delete(at.cell)) clearSpill(at.cell);
  if (formula) {
    at.cell = { ...formula, home: at, value: 0, isDirty: true, ...extras };
    formulas.add(at.cell);
  } else {
    at.cell = entry === "" ? undefined : { value: entry.replace?.(/^'/, "") ?? entry };
  }
}

function edit(area, entries, extras) {
  area.map((at, down, across) => enter(at, entries[down][across] ?? null, extras));
  wire.announce("changed");
  calculate();
}

function recalculate(area) {
  for (const cell of formulas) {
    if (cell.home.overlaps(area))
      Object.assign(cell, { saved: null, calls: new Map(), isDirty: true });
  }
  calculate();
}

module.exports = { edit, isCalculating: () => unanswered.size > 0, recalculate };
