/** The layout of cells that have no labels a, b and c: equations as text, or columns by their order. */
import type { Grid } from "../../cells/grid";
import type { Area } from "../area";
import { range } from "../collections";
import type { FindOptions } from "../source";
import { columnLayout, type Layout } from "./layout";
import { orderedLayout } from "./ordered";
import { chosenText, clickedText, foundText, refuseAssignments } from "./text";

/** @param chosen The selection, counted from the grid's corner. */
export function unnamedLayout(grid: Grid, chosen: Area, { pairs, isSearch }: FindOptions): Layout {
  const { row, column, rows, columns } = chosen;
  const all = range(0, grid[0].length);
  const selected = all.filter((at) => at >= column && at < column + columns);
  const isNarrow = selected.length < 3;
  const isOneColumn = columns === 1 && !isSearch;
  refuseAssignments(grid, selected);
  const text =
    (isOneColumn && rows > 1 ? chosenText(grid, column) : foundText(grid, selected)) ??
    (isOneColumn && rows === 1 ? clickedText(grid, row, column) : null) ??
    (isNarrow ? foundText(grid, all) : null);
  if (text) return text;
  if (isOneColumn && rows === 3) return columnLayout(row, column);
  return orderedLayout(grid, isNarrow ? all : selected, !isNarrow && !isSearch, pairs);
}
