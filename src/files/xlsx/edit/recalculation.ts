/** Leaves the calculating to Excel, after cells have changed. */
import { attributesIn, elementIn, isTrue } from "../xml";
import type { Draft } from "./draft";
import { withAttributes, withChild, withEach } from "./markup";

/** What the schema puts after a workbook's calculation settings, and after its names. */
const AFTER_SETTINGS = [
  "oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing",
  "fileRecoveryPr|webPublishObjects|extLst",
].join("|");
export const AFTER_NAMES = `calcPr|${AFTER_SETTINGS}`;

export function askForCalculation(draft: Draft): void {
  draft.edit(draft.workbook, (xml) => {
    if (!elementIn(xml, "calcPr")) xml = withChild(xml, "workbook", "<calcPr/>", AFTER_SETTINGS);
    return withEach(xml, "calcPr", (found) =>
      isTrue(attributesIn(found).fullCalcOnLoad)
        ? found.xml
        : withAttributes(found.xml, { fullCalcOnLoad: 1 }),
    );
  });
}

/** Excel makes the chain again if it is missing, but repairs one that lists a cell with no formula. */
export function dropCalculationChain(draft: Draft): void {
  draft.unlink(draft.workbook, ({ type }) => type === "calcChain");
}
