/** Of the places where a sheet names a, b and c, picks the one that a selection means. */
import { listOf } from "../../cells/phrases";
import {
  addressOf,
  type Area,
  cellOf,
  columnsEnd,
  columnsOf,
  isOneCell,
  overlapOf,
  rowsEnd,
} from "../area";
import { weighed } from "../layouts/evidence";
import { type Named, namedLayouts } from "../layouts/named";
import { asSpelled } from "../layouts/spelled";
import { Unusable } from "../source";
import { rootNamed } from "../words/headings";
import { isData } from "../words/labels";
import type { Book } from "../workbook";
import type { Block } from "./block";
import { bounded } from "./block-end";
import { type NamedBlock, type Placed, placed, shareColumns, territoryOf } from "./territory";

/** A click on a title this many rows above the labels opens their block. */
const TITLE_ROWS = 4;

function distance(x: Area, y: Area): number {
  const down = Math.max(0, x.row - rowsEnd(y) + 1, y.row - rowsEnd(x) + 1);
  return down + Math.max(0, x.column - columnsEnd(y) + 1, y.column - columnsEnd(x) + 1);
}

/** Whether the selection may be part of the block. How far down a headed one goes is not yet known. */
function isWithinReach({ area, grid }: Block, named: Named, chosen: Area, close: Area): boolean {
  const territory = territoryOf(area, named);
  const isTitle =
    territory.row - chosen.row <= TITLE_ROWS &&
    (grid[chosen.row - area.row] ?? []).filter(isData).length < 3;
  if (chosen.row > rowsEnd(territory) || (rowsEnd(chosen) <= territory.row && !isTitle))
    return false;
  if (named.isAcross) return shareColumns(territory, close);
  const hasRoots = named.headings
    .slice(close.column - area.column, columnsEnd(close) - area.column)
    .some((cell) => rootNamed(cell) !== null);
  const isInExtent = shareColumns(columnsOf(area, ...named.extent), chosen);
  return isInExtent && (hasRoots || shareColumns(territory, close));
}

const weaknessOf = ({ isAssumed, doubt }: Named): number => (doubt ? 2 : isAssumed ? 1 : 0);

/** The nearest first. Of several within the selection, the best attested, and then the first. */
function ranked(block: Block, all: Placed[], chosen: Area): Placed[] {
  const isClick = isOneCell(chosen);
  const keyOf = ({ named, labels }: Placed): number[] => [
    distance(territoryOf(block.area, named), chosen),
    isClick ? 0 : 2 * weaknessOf(named) + Number(!!named.isAcross),
    isClick ? distance(labels, chosen) : 0,
  ];
  const keyed = all.map((it) => ({ it, key: keyOf(it) }));
  keyed.sort((x, y) => x.key.map((part, i) => part - y.key[i]).find(Boolean) ?? 0);
  return keyed.map(({ it }) => it);
}

/** Other blocks within the selection are said to be left out. One on the same line is as likely meant. */
function withOthersNamed(found: NamedBlock, own: Placed, all: Placed[], chosen: Area): NamedBlock {
  const { block, layout } = found;
  const read = territoryOf(block.area, { ...layout, extent: own.named.extent });
  const others = all.filter(
    ({ named, labels }) =>
      weaknessOf(named) <= weaknessOf(layout) &&
      !named.doubt &&
      overlapOf(labels, chosen) &&
      !overlapOf(labels, read),
  );
  if (others.length === 0) return found;
  const places = listOf(others.slice(0, 5).map(({ labels }) => addressOf(cellOf(labels))));
  const isBeside = ({ named, labels }: Placed): boolean =>
    !named.isAcross && !layout.isAcross && labels.row === own.labels.row;
  if (others.some(isBeside)) {
    const times = others.filter(isBeside).length + 1;
    throw new Unusable(`a, b and c are each a heading ${times} times, side by side.`);
  }
  const more = others.length > 5 ? `, and ${others.length - 5} more` : "";
  const caveat = `Only the block at ${addressOf(cellOf(own.labels))} is read. a, b and c are named again at ${places}${more}.`;
  return { block, layout: { ...layout, caveat } };
}

/**
 * Null if the selection is in no block that names a, b and c within the grid.
 * @param close The cells that touch the selection.
 */
export async function namedBlock(
  book: Book,
  block: Block,
  chosen: Area,
  close: Area,
): Promise<NamedBlock | null> {
  const all = namedLayouts(block.grid).map((named) => placed(block.area, named));
  const candidates = all
    .filter(({ named }) => block.table ?? isWithinReach(block, named, chosen, close))
    .map((it) => ({ ...it, named: asSpelled(weighed(it.named)) }));
  for (const own of ranked(block, candidates, chosen)) {
    const found = await bounded(book, block, own, all, chosen);
    if (found) return withOthersNamed(found, own, candidates, chosen);
  }
  return null;
}
