/** Where on the sheet a layout that names a, b and c has its labels and its cells. */
import { type Area, columnsEnd } from "../area";
import type { Named } from "../layouts/named";
import { turned } from "../source";
import { endOf, type Span, startOf } from "../words/headings";
import { isEmpty } from "../words/labels";
import type { Block } from "./block";

/** A layout, and where on the sheet its labels are. */
export interface Placed {
  named: Named;
  labels: Area;
}

export interface NamedBlock {
  block: Block;
  layout: Named;
}

/** The cells of some lines and columns of a layout. */
function areaIn(area: Area, named: Named, [line, lines]: Span, [at, width]: Span): Area {
  const { sheet, row, column } = turned(named, area);
  const part = { sheet, row: row + line, column: column + at, rows: lines, columns: width };
  return turned(named, part);
}

export const between = (first: number, end: number): Span => [first, end - first];

export function placed(area: Area, named: Named): Placed {
  const across = between(startOf(named.spans), endOf(named.spans));
  return { named, labels: areaIn(area, named, [named.labelLine, 1], across) };
}

/** The columns around a, b and c, as far as a missing heading. */
function pieceOf({ headings, spans, extent }: Named): Span {
  let [first, end] = [startOf(spans), endOf(spans)];
  while (first > extent[0] && !isEmpty(headings[first - 1])) first--;
  while (end < endOf([extent]) && !isEmpty(headings[end])) end++;
  return between(first, end);
}

/** The cells that are plainly the layout's own. Those of a headed one go on without end. */
export function territoryOf(area: Area, named: Named): Area {
  const lines = between(named.labelLine, named.end ?? Infinity);
  return areaIn(area, named, lines, named.isAcross ? named.extent : pieceOf(named));
}

export const shareColumns = (x: Area, y: Area): boolean =>
  x.column < columnsEnd(y) && y.column < columnsEnd(x);
