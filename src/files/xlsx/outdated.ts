/**
 * A formula that is left for Excel to calculate keeps its XML, and so its old value. Lest we take
 * that for current, such cells are listed in a comment among the workbook's relationships, which
 * other programs ignore, and drop when they save.
 */
import { addressOf, type Area, cellsOf } from "../../sheet/area";
import { rangeArea } from "../../sheet/formula";
import { runsOf } from "../../sheet/runs";
import { filledBy, isUncalculated, savedAt, type SavedSheet } from "../saved";
import { linksPartOf, type Parts, textOf, workbookPart } from "./package";

const START = "<!--QuadRoot left these to be calculated: ";
const NOTE = new RegExp(`${START}([^<>]*)-->`);

function uncalculatedIn(sheet: SavedSheet): Area[] {
  const formulas = sheet.formulas.filter((formula) => isUncalculated(savedAt(sheet, formula)));
  return runsOf(formulas.flatMap((formula) => [...cellsOf(filledBy(sheet.name, formula))]));
}

/** @param links The XML of the workbook's relationships. */
export function withOutdated(links: string, sheets: SavedSheet[]): string {
  // A comment cannot hold two hyphens.
  const list = sheets
    .flatMap(uncalculatedIn)
    .map((area) => `${encodeURIComponent(area.sheet).replaceAll("-", "%2D")}=${addressOf(area)}`);
  const note = list.length > 0 ? `${START}${list.join(" ")}-->` : "";
  return links.replace(NOTE, "").replace(/<\/[\w.:-]+\s*>\s*$/, (end) => note + end);
}

/** The cells whose formulas' saved values are out of date. */
export function outdatedIn(parts: Parts): Area[] {
  const links = parts.get(linksPartOf(workbookPart(parts).name).toLowerCase());
  const list = (links && NOTE.exec(textOf(links))?.[1]) ?? "";
  return [...new URLSearchParams(list.replaceAll(" ", "&"))].flatMap(
    ([sheet, address]) => rangeArea(address, sheet) ?? [],
  );
}
