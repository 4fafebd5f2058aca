/** Looks into the playground's grid. */

export const select = (page, address) =>
  page.evaluate(
    (it) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(it).activate(),
    address,
  );

/** What cells of the active sheet hold, with each error as its code. */
export const values = (page, address) =>
  page.evaluate(async (it) => {
    const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
    const range = sheet.getRange(it);
    const area = {
      sheet: sheet.getSheetName(),
      row: range.getRow(),
      column: range.getColumn(),
      rows: range.getHeight(),
      columns: range.getWidth(),
    };
    return (await window.workbook.read(area)).map((cells) =>
      cells.map((cell) => cell?.code ?? cell),
    );
  }, address);
