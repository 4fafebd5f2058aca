/** Turns a layout, which counts places in a grid, into a source, which has areas of the sheet. */
import type { Grid } from "../../cells/grid";
import { type Area, columnName, columnsOf, flipped, overlapOf, rowsOf, transposed } from "../area";
import { range } from "../collections";
import { looksQuadratic } from "../layouts/evidence";
import { cellsIn, columnsIn, type Layout } from "../layouts/layout";
import { type FindOptions, type Source, turned, Unusable } from "../source";
import { headingOf } from "../words/heading-name";
import { namedColumns, rootNamed, saysImaginary, startOf } from "../words/headings";
import { isData, isEmpty, isLabel, isTotalFormula } from "../words/labels";
import type { Book } from "../workbook";
import type { Block } from "./block";
import { assumptionOf, descriptionOf } from "./description";

/** A total or a comment is looked for in this many columns of labels. */
const MARGINS = 3;

/** A block may end in this many rows of sums, averages and the like. */
const TOTALS = 6;

/** The lines that hold equations: those selected, if they are several, or else all. */
function bodyOf(area: Area, { first, end = area.rows }: Layout, chosen: Area): Area {
  const body = rowsOf(area, first, end - first);
  if (body.rows < 1) throw new Unusable("There are headings, but no numbers go with them.");
  const part = chosen.rows > 1 && overlapOf(body, { ...body, row: chosen.row, rows: chosen.rows });
  return part || body;
}

/** Without the rows at its end whose a sums up those above. */
async function withoutTotals(book: Book, body: Area, { spans }: Layout): Promise<Area> {
  const count = Math.min(TOTALS, body.rows - 2);
  if (count < 1) return body;
  const last = rowsOf(columnsOf(body, spans[0][0], 1), body.rows - count);
  const formulas = (await book.formulas(last)).flat();
  const isTotal = (formula: string | null): boolean =>
    isTotalFormula(formula, columnName(last.column));
  const kept = formulas.map(isTotal).lastIndexOf(false) + 1;
  return rowsOf(body, 0, body.rows - count + kept);
}

/** The columns that name the lines, the likeliest first. */
function marginsOf(lines: Grid, others: number[], { spans, headings, isAcross }: Layout): number[] {
  const start = startOf(spans);
  const isRoot = (at: number): boolean =>
    rootNamed(headings[at]) !== null || saysImaginary(headings[at]);
  const plain = others.filter((at) => !isRoot(at));
  const labelled = plain.filter((at) => lines.some((cells) => isLabel(cells[at])));
  const leading = labelled.filter((at) => at < start);
  if (isAcross) return lines.length > 1 ? leading.slice(-1) : [];
  // A count of the rows may end in "Total", further down than the grid goes.
  const edge = plain.filter((at) => at === 0 && !leading.includes(at));
  if (leading.length + edge.length > 0) return [...leading, ...edge].slice(0, MARGINS);
  // A column of remarks further right may well say "sum", and those after the roots are about them.
  return labelled.filter((at) => !others.some((root) => root < at && isRoot(root))).slice(0, 1);
}

/** The first column after a, b and c and the filled ones that go with them, across single gaps. */
function columnAfter(own: number[], filled: number[]): number {
  return filled.reduce(
    (end, at) => (at >= end && at <= end + 1 ? at + 1 : end),
    Math.max(...own) + 1,
  );
}

/** One complex equation, whose labels run down a column beside two that are headed Re and Im. */
function complexColumn(lines: Grid, body: Area, layout: Layout): Source | null {
  const { spans, headings, extent = [0, headings.length] } = layout;
  const parts = lines.map((cells) => headingOf(cells[startOf(spans) - 1]).part);
  if (!layout.isAcross || parts.join() !== "re,im") return null;
  const pairAt = (at: number): Area => flipped(columnsOf(body, at, 1));
  const [a, b, c] = spans.map(([at]) => pairAt(at));
  const roots = range(...extent)
    .filter((at) => rootNamed(headings[at]) !== null && lines.some((cells) => isData(cells[at])))
    .map((at) => ({ input: pairAt(at), name: String(headings[at]) }));
  const own = roots.length === 2 ? [roots] : roots.map((root) => [root]);
  return {
    inputs: { a, b, c },
    height: 1,
    method: "typed",
    own,
    description: descriptionOf([a, b, c]),
  };
}

export async function sourceOf(
  book: Book,
  block: Block,
  layout: Layout,
  selected: Area,
  { roots }: FindOptions,
): Promise<Source> {
  const { isAcross, spans, header, headings, first, end } = layout;
  const turn = (area: Area): Area => turned(layout, area);
  const grid = isAcross ? transposed(block.grid) : block.grid;
  const [area, chosen, lines] = [turn(block.area), turn(selected), grid.slice(first, end)];
  const whole = bodyOf(area, layout, chosen);
  const complex = complexColumn(lines, bodyOf(area, layout, area), layout);
  if (complex) return complex;
  const body = isAcross ? whole : await withoutTotals(book, whole, layout);

  const areaAt = (at: number, width = 1): Area => turn(columnsOf(body, at, width));
  const areas = spans.map((span) => areaAt(...span));
  const extent = layout.extent ?? [0, grid[0].length];
  const own = columnsIn(spans);
  const others = range(...extent).filter((at) => !own.includes(at));
  const filled = others.filter((at) => lines.some((cells) => !isEmpty(cells[at])));
  const beside = others
    .filter((at) => filled.includes(at) || !isEmpty(headings[at]))
    .map((at) => ({
      area: areaAt(at),
      heading: headings[at],
      isChosen: roots?.includes(area.column + at),
    }));

  const labels = spans.map(([at]) =>
    header === null && isAcross ? grid[first - 1]?.[at] : headings[at],
  );
  let { isAssumed, doubt } = layout;
  if (isAssumed && namedColumns(labels).length > 0) {
    const formulas = await book.formulas(turn(rowsOf(columnsOf(body, ...extent), 0, 1)));
    if (formulas.flat().some(looksQuadratic)) [isAssumed, doubt] = [false, undefined];
  }
  const focus = chosen.row - body.row;
  const [a, b, c] = areas;
  const hasHeader = header !== null && body.row === area.row + first;
  return {
    inputs: b ? { a, b, c } : { a },
    height: body.rows,
    method: "typed",
    isAcross,
    own: [],
    description: [descriptionOf(areas, isAcross, block.table), layout.note].join(" ").trim(),
    assumption:
      layout.assumption ?? (isAssumed ? assumptionOf(areas, labels, isAcross) : undefined),
    caveat: layout.caveat,
    surroundings: {
      headings: cellsIn(headings, spans),
      margins: marginsOf(lines, others, layout).map((at) => areaAt(at)),
      beside,
      doubt,
    },
    columns: isAcross
      ? undefined
      : {
          areas,
          after: area.column + columnAfter(own, filled),
          table: block.table,
          headerRow: hasHeader ? area.row + header : null,
        },
    focus: chosen.rows === 1 && focus >= 0 && focus < body.rows ? focus : undefined,
  };
}
