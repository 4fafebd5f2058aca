/**
 * An opened workbook keeps its saved values, which the pane and the audit judge. Univer would
 * replace them all at its next calculation, so that one is run at once, on a few formulas only.
 */
import {
  IFormulaCurrentConfigService,
  IFormulaDependencyGenerator,
  type IUnitData,
} from "@univerjs/preset-sheets-core";
import { savedAt, type SavedBook, UNCALCULATED } from "../../files/saved";
import { wholeSheet } from "../../sheet/area";
import type { Grid } from "../grid/grid";

interface PrivateGenerator {
  _updateReferenceContext(cells: IUnitData): void;
}

/** The grid cannot call the add-in from inside a LAMBDA, and would spoil a saved value by trying. */
const callsAddIn = (formula: string): boolean =>
  /QUADROOT\./i.test(formula) && !/LAMBDA\(/i.test(formula);

export function countUncalculated({ sheets }: SavedBook): number {
  return sheets.flatMap((sheet) =>
    sheet.formulas.filter((it) => savedAt(sheet, it) === UNCALCULATED),
  ).length;
}

/** Calculates what has no saved value, QuadRoot's formulas, and the #NAME? that their absence spread. */
export async function calculateOnOpening(grid: Grid, saved: SavedBook): Promise<void> {
  const sheets = saved.sheets.filter(({ formulas }) => formulas.length > 0);
  if (sheets.length === 0) return;
  const usesAddIn = sheets.some(({ formulas }) => formulas.some((it) => callsAddIn(it.formula)));
  const book = grid.book.getWorkbook();
  const generator = grid.injector.get(IFormulaDependencyGenerator);
  const generate = generator.generate.bind(generator);

  const chooseFew: typeof generate = async (...args) =>
    (await generate(...args)).filter(({ formula, subUnitId, row, column }) => {
      const value = book.getSheetBySheetId(subUnitId)?.getCellRaw(row, column)?.v ?? null;
      return value === null || callsAddIn(formula) || (usesAddIn && value === "#NAME?");
    });
  // To choose, Univer parses every formula, which is slow. This only has it note the new sheets.
  const chooseNone: typeof generate = () => {
    const cells = grid.injector.get(IFormulaCurrentConfigService).getUnitData();
    (generator as unknown as PrivateGenerator)._updateReferenceContext(cells);
    return Promise.resolve([]);
  };

  generator.generate = usesAddIn || countUncalculated(saved) > 0 ? chooseFew : chooseNone;
  try {
    await grid.calculate(sheets.map(({ name }) => wholeSheet(name)));
  } finally {
    generator.generate = generate;
  }
}
