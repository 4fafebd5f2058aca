/** Puts the old formulas back, in the cells that still hold their fix, wherever those are now. */
import { count, sentences } from "../../../cells/phrases";
import { addressOf, type Area, isSameCell, keyOfCell } from "../../../sheet/area";
import { Turns } from "../../../sheet/turns";
import type { Book, Workbook } from "../../../sheet/workbook";
import { leftAlone, type Outcome } from "./outcome-words";
import { cellsNamedIn, repointed } from "./references";
import { type Edit, valueTextsIn, writeAll } from "./scattered-cells";
import { byTableColumn, downTheColumn } from "./table-columns";
import { follow, onSheetsNamed, type Sighting, type Trail } from "./trail";

export interface UndoOutcome extends Outcome {
  /** Whether something was in the way, so that it can be tried again. */
  isOwed: boolean;
}

/** An edit that takes a fix back, if each guessed cell holds the value that the old formula read. */
interface Reversal {
  edit: Edit;
  guesses: { from: Area; to: Area }[];
}

/**
 * The workbook has moved the fix's references, and the old formula's go the same way. One that the
 * fix dropped is guessed to have moved with the nearest row and column, or with the column alone.
 */
function reversalsOf({ cell, before, after, isOfColumn }: Edit, now: Sighting): Reversal[] {
  const back = { cell: now.cell, before: now.formula, isOfColumn };
  if (isSameCell(now.cell, cell) && now.formula === after)
    return [{ edit: { ...back, after: before }, guesses: [] }];

  const to = [now.cell, ...cellsNamedIn(now.formula, cell.sheet)];
  const moves = [cell, ...cellsNamedIn(after, cell.sheet)].map((from, i) => ({ from, to: to[i] }));
  const withNearest = (from: Area, axis: "row" | "column"): number => {
    const distance = (move: { from: Area }): number => Math.abs(move.from[axis] - from[axis]);
    const [nearest] = moves
      .filter((move) => move.from.sheet === from.sheet)
      .sort((x, y) => distance(x) - distance(y));
    return nearest ? Math.max(0, from[axis] + nearest.to[axis] - nearest.from[axis]) : from[axis];
  };
  return [true, false].map((hasRowMoved) => {
    const guesses: Reversal["guesses"] = [];
    const formula = repointed(before, cell.sheet, (from) => {
      const known = moves.find((move) => isSameCell(move.from, from));
      if (known) return known.to;
      const row = hasRowMoved ? withNearest(from, "row") : from.row;
      guesses.push({ from, to: { ...from, row, column: withNearest(from, "column") } });
      return guesses.at(-1)!.to;
    });
    return { edit: { ...back, after: formula }, guesses };
  });
}

/** For each fixed cell that is found again, and whose old formula's cells are too. */
async function editsBack(book: Book, trail: Trail): Promise<Edit[]> {
  const turns = new Turns();
  const choices: Reversal[][] = [];
  for (const [i, now] of (await follow(book, trail)).entries()) {
    if (turns.isDue) await turns.pause();
    if (now) choices.push(reversalsOf(trail.edits[i], now));
  }
  const guessed = choices.flat().flatMap(({ guesses }) => guesses.map(({ to }) => to));
  const texts = await valueTextsIn(book, guessed);
  const old = new Map(trail.oldInputs.map(({ cell, value }) => [keyOfCell(cell), value]));
  const isBorneOut = ({ guesses }: Reversal): boolean =>
    guesses.every(({ from, to }) => texts.get(keyOfCell(to)) === old.get(keyOfCell(from)));
  return choices.flatMap((reversals) => reversals.find(isBorneOut)?.edit ?? []);
}

/** A table column that was fixed whole goes back whole, with the rows that it has gained since. */
async function safeInTables(workbook: Workbook, wanted: Edit[]): Promise<Edit[] | string> {
  const { columns, outside } = await byTableColumn(workbook, wanted);
  const safe = [outside];
  for (const { column, items } of columns) {
    const [model] = items;
    const whole = await downTheColumn(workbook, column, model);
    const asked = new Map(items.map(({ cell, after }) => [cell.row, after]));
    const isAsked = ({ cell, after }: Edit): boolean => asked.get(cell.row) === after;
    if ("edits" in whole && (model.isOfColumn || whole.edits.every(isAsked))) {
      safe.push(whole.edits);
    } else if (workbook.fillsTableColumns) {
      const stray = "stray" in whole ? whole.stray : whole.edits.find((it) => !isAsked(it))!.cell;
      return `Excel may copy an old formula over the whole ${column.name}, and ${addressOf(stray)} would be lost. You can type it yourself: ${addressOf(model.cell)} held ${model.after}`;
    } else {
      safe.push(items);
    }
  }
  return safe.flat();
}

export async function undoFixes(workbook: Workbook, trail: Trail): Promise<UndoOutcome> {
  const found = await editsBack(workbook, onSheetsNamed(trail, await workbook.sheets()));
  const edits = await safeInTables(workbook, found);
  const hindered = { tone: "caution", isOwed: true } as const;
  if (typeof edits === "string") return { ...hindered, message: `Nothing was changed. ${edits}` };
  const failure = await writeAll(workbook, edits);
  if (failure) return { ...hindered, message: failure.message };
  // Rows that a table has gained must not make up for a cell that was missed elsewhere.
  const singles = (all: Edit[]): number => all.filter(({ isOfColumn }) => !isOfColumn).length;
  const missed = Math.max(singles(trail.edits) - singles(found), trail.edits.length - edits.length);
  const done =
    edits.length > 0 ? `Put back ${count(edits.length, "formula")}.` : "Nothing was changed.";
  const message = sentences(done, leftAlone(missed, "the fix"));
  return { message, tone: missed === 0 ? "neutral" : "caution", isOwed: false };
}
