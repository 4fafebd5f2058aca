/** What fixing some cells would change, for the person to see first. */
import type { JudgedCell } from "../../../diagnosis/audit";
import { addressOf } from "../../../sheet/area";
import { groupBy } from "../../../sheet/collections";
import type { Workbook } from "../../../sheet/workbook";
import { patternOf } from "./references";
import type { Edit } from "./scattered-cells";
import { byTableColumn, downTheColumn } from "./table-columns";

/** One fix, for the copies of one formula on one sheet. */
export interface Proposal {
  /** The cells that call for it. */
  judged: JudgedCell[];
  edits: Edit[];
  needsAddIn: boolean;
  /** Whether the sheet may mean what it has. */
  isOptional?: boolean;
  /** The table column, where the edits fill one. */
  column?: string;
  /** Why the edits will not be made, with the way out. */
  refusal?: string;
}

const editOf = ({ cell, formula, fix }: JudgedCell): Edit => ({
  cell,
  before: formula,
  after: fix!.formula,
});

function cellByCell(cells: JudgedCell[]): Proposal[] {
  const alike = groupBy(cells, ({ cell, formula, fix }) =>
    [cell.sheet, patternOf(formula), patternOf(fix!.formula)].join("\n"),
  );
  return [...alike.values()].map((judged) => ({
    judged,
    edits: judged.map(editOf),
    needsAddIn: judged[0].fix!.needsAddIn,
    isOptional: judged[0].fix!.isOptional,
  }));
}

const mendsSlip = ({ verdict, warning }: JudgedCell): number =>
  Number(verdict === "slip" || !!warning);

/** A fix goes only as far as its own row needs, so a column takes the one that goes furthest. */
const byReach = (x: JudgedCell, y: JudgedCell): number =>
  mendsSlip(y) - mendsSlip(x) ||
  Number(y.fix!.needsAddIn) - Number(x.fix!.needsAddIn) ||
  y.fix!.formula.length - x.fix!.formula.length;

/** In the order of the cells, of which those without a fix are passed over. */
export async function proposeFixes(workbook: Workbook, cells: JudgedCell[]): Promise<Proposal[]> {
  const fixable = cells.filter(({ fix }) => fix);
  const { columns, outside } = await byTableColumn(workbook, fixable);
  const proposals = cellByCell(outside);
  for (const { column, items: judged } of columns) {
    const [model] = [...judged].sort(byReach);
    const whole = await downTheColumn(workbook, column, editOf(model));
    if ("edits" in whole) {
      const { needsAddIn, isOptional } = model.fix!;
      proposals.push({ judged, ...whole, needsAddIn, isOptional, column: column.name });
      continue;
    }
    const refusal = workbook.fillsTableColumns
      ? `Excel may copy a fix over the whole ${column.name}, and ${addressOf(whole.stray)} holds something else. Type the new formula yourself, or choose Convert to Range on the Table Design tab and audit again.`
      : undefined;
    proposals.push(...cellByCell(judged).map((proposal) => ({ ...proposal, refusal })));
  }
  const places = new Map(fixable.map((judged, place) => [judged, place]));
  return proposals.sort((x, y) => places.get(x.judged[0])! - places.get(y.judged[0])!);
}
