/**
 * Finds fixed cells again after rows or columns were inserted, deleted or sorted. An address will
 * not do, and nor will a formula, since the copy in the next row reads the same once it has moved
 * there. So every formula of that shape on the sheet is noted, with the values that it takes and gives.
 */
import { type Area, cellOf, halvesOf, keyOfCell, wholeSheet } from "../../../sheet/area";
import { groupBy } from "../../../sheet/collections";
import { copierOf } from "../../../sheet/copies";
import { Turns } from "../../../sheet/turns";
import type { Book } from "../../../sheet/workbook";
import { cellsNamedIn, patternOf } from "./references";
import { distinct, type Edit, valueTextsIn } from "./scattered-cells";

/** A cell whose formula has the shape of a fix. */
export interface Sighting {
  cell: Area;
  formula: string;
  /** Its own value, and those of the cells that it names. */
  values: string;
}

/** What is kept of a fix, to undo it. */
export interface Trail {
  edits: Edit[];
  sightings: Sighting[];
  /** The cells that the old formulas named. */
  oldInputs: { cell: Area; value: string }[];
  /** The names of all the sheets. */
  sheets: string[];
}

const BLOCK_CELLS = 30_000;

/** The used part of an area in blocks, without the empty ones. */
async function usedBlocks(book: Book, area: Area): Promise<Area[]> {
  const used = await book.usedPart(area);
  if (!used || used.rows * used.columns <= BLOCK_CELLS) return used ? [used] : [];
  const [first, second] = halvesOf(used);
  return [...(await usedBlocks(book, first)), ...(await usedBlocks(book, second))];
}

/** The cells that each formula names. */
async function cellsNamedBy(formulas: { cell: Area; formula: string }[]): Promise<Area[][]> {
  const turns = new Turns();
  const named: Area[][] = [];
  for (const { cell, formula } of formulas) {
    if (turns.isDue) await turns.pause();
    named.push(cellsNamedIn(formula, cell.sheet));
  }
  return named;
}

/** Row by row: an order that inserting and deleting keep. */
async function sightingsOf(book: Book, edits: Edit[]): Promise<Sighting[]> {
  const shapes = new Set(edits.map(({ after }) => patternOf(after)));
  const found: { cell: Area; formula: string }[] = [];
  const edited = new Set(edits.map(({ cell }) => cell.sheet));
  for (const sheet of (await book.sheets()).filter((name) => edited.has(name))) {
    for (const block of await usedBlocks(book, wholeSheet(sheet))) {
      (await book.formulas(block)).forEach((formulas, down) =>
        formulas.forEach((formula, across) => {
          if (formula !== null && shapes.has(patternOf(formula)))
            found.push({ cell: cellOf(block, down, across), formula });
        }),
      );
    }
  }
  found.sort(({ cell: x }, { cell: y }) => x.row - y.row || x.column - y.column);
  const named = await cellsNamedBy(found);
  const texts = await valueTextsIn(book, [...found.map(({ cell }) => cell), ...named.flat()]);
  return found.map(({ cell, formula }, i) => ({
    cell,
    formula,
    values: [cell, ...named[i]].map((it) => texts.get(keyOfCell(it))).join(),
  }));
}

/** Where nothing could be read: it finds the cells only while none has moved. */
export const bareTrail = (edits: Edit[]): Trail => ({
  edits,
  sightings: edits.map(({ cell, after }) => ({ cell, formula: after, values: "" })),
  oldInputs: [],
  sheets: [],
});

/** @param edits Just made, with each `after` as the workbook gives it back. */
export async function trailOf(book: Book, edits: Edit[]): Promise<Trail> {
  const named = await cellsNamedBy(edits.map(({ cell, before }) => ({ cell, formula: before })));
  const cells = distinct(named.flat());
  const texts = await valueTextsIn(book, cells);
  const oldInputs = cells.map((cell) => ({ cell, value: texts.get(keyOfCell(cell))! }));
  return {
    edits,
    sightings: await sightingsOf(book, edits),
    oldInputs,
    sheets: await book.sheets(),
  };
}

/** Where just one sheet has gone and one has come, it was renamed. */
export function onSheetsNamed(trail: Trail, sheets: string[]): Trail {
  const gone = trail.sheets.filter((name) => !sheets.includes(name));
  const come = sheets.filter((name) => !trail.sheets.includes(name));
  if (gone.length !== 1 || come.length !== 1) return trail;
  const renamed = <Item extends { cell: Area }>(item: Item): Item =>
    item.cell.sheet === gone[0] ? { ...item, cell: { ...item.cell, sheet: come[0] } } : item;
  return {
    edits: trail.edits.map(renamed),
    sightings: trail.sightings.map(renamed),
    oldInputs: trail.oldInputs.map(renamed),
    sheets,
  };
}

/** The sightings, then and now, that share a key. */
function groupsOf(
  then: Sighting[],
  now: Sighting[],
  keyFor: (sighting: Sighting) => string,
): [Sighting[], Sighting[]][] {
  const fresh = groupBy(now, keyFor);
  return [...groupBy(then, keyFor)].map(([key, old]) => [old, fresh.get(key) ?? []]);
}

const stepOf = (from: Sighting, to: Sighting): string =>
  `${to.cell.row - from.cell.row} ${to.cell.column - from.cell.column}`;

/** Cells with the same values pair off in order, unless one of them has come or gone. */
function pairedByValues(then: Sighting[], now: Sighting[]): Map<Sighting, Sighting> {
  return new Map(
    groupsOf(then, now, ({ values }) => values).flatMap(([old, fresh]) =>
      old.length === fresh.length ? old.map((it, i) => [it, fresh[i]] as const) : [],
    ),
  );
}

/** The rest had their inputs edited, if they all stayed put or all moved as some paired cell did. */
function paired(then: Sighting[], now: Sighting[]): [Sighting, Sighting][] {
  const pairs = pairedByValues(then, now);
  const taken = new Set(pairs.values());
  const [old, fresh] = [then.filter((it) => !pairs.has(it)), now.filter((it) => !taken.has(it))];
  if (old.length === 0 || old.length !== fresh.length) return [...pairs];
  const step = stepOf(old[0], fresh[0]);
  const isSeen = step === "0 0" || [...pairs].some((pair) => stepOf(...pair) === step);
  const isSame = (from: Sighting, to: Sighting): boolean =>
    stepOf(from, to) === step &&
    (to.formula === from.formula || to.formula === copierOf(from.formula, from.cell)(to.cell));
  if (isSeen && old.every((it, i) => isSame(it, fresh[i])))
    old.forEach((it, i) => pairs.set(it, fresh[i]));
  return [...pairs];
}

/** Where each edit's cell is now, and what it holds. Undefined for one that is gone, or in doubt. */
export async function follow(book: Book, trail: Trail): Promise<(Sighting | undefined)[]> {
  const now = await sightingsOf(book, trail.edits);
  const kindOf = ({ cell, formula }: Sighting): string => `${cell.sheet}\n${patternOf(formula)}`;
  const pairs = groupsOf(trail.sightings, now, kindOf).flatMap((group) => paired(...group));
  const found = new Map(pairs.map(([then, sighting]) => [keyOfCell(then.cell), sighting]));
  return trail.edits.map(({ cell }) => found.get(keyOfCell(cell)));
}
