/** What a workbook has that a SavedBook does not keep. */
import type { Parts } from "./package";

const BY_PART: [string, RegExp][] = [
  ["charts", /\/charts\//],
  ["pictures", /\/media\//],
  ["pivot tables", /\/pivottables\//],
  ["macros", /vbaproject|\/macrosheets\//],
  ["comments", /comments?\d*\.xml$/],
  ["links to other workbooks", /\/externallinks\//],
  ["data connections", /\/connections\.xml$/],
  ["buttons and other controls", /\/(ctrlprops|activex|slicers)\//],
  ["embedded objects", /\/embeddings\//],
  ["the styles, totals and calculated columns of tables", /\/tables\//],
  ["add-ins' panes", /\/webextensions\//],
  ["the digital signature", /^_xmlsignatures\//],
  ["custom properties and data", /^(customxml|customui|docprops\/custom)|\/(model|richdata)\//],
];

const BY_TAG: Record<string, string> = {
  drawing: "drawings",
  mergeCell: "merged cells",
  conditionalFormatting: "conditional formats",
  dataValidation: "data validation",
  hyperlink: "hyperlinks",
  autoFilter: "filters",
  sparkline: "sparklines",
  sheetProtection: "sheet protection",
  pane: "frozen panes",
  scenario: "scenarios",
  tabColor: "the colours of tabs",
  pageSetup: "print settings",
  brk: "print settings",
};

const BY_ATTRIBUTE: Record<string, string> = {
  hidden: "the hiding of rows and columns",
  customHeight: "row heights",
  outlineLevel: "the grouping of rows and columns",
  t: "data tables",
};

const SIGNS = new RegExp(
  String.raw`[<:](${Object.keys(BY_TAG).join("|")})\s| (hidden|customHeight|outlineLevel)="[1-9t]| (t)="dataTable"`,
  "g",
);

const BY_SETTING: [string, RegExp][] = [
  ["iterative calculation", /\siterate="[1t]/],
  ["manual calculation", /\scalcMode="manual"/],
  ["precision as displayed", /\sfullPrecision="[0f]/],
  ["workbook protection", /[<:]workbookProtection\s[^>]*"[1t]/],
  ["print settings", /_xlnm\.Print_/],
];

/** What the XML that lists a workbook's sheets shows signs of. */
export function leftOutOfSettings(xml: string): string[] {
  return BY_SETTING.filter(([, sign]) => sign.test(xml)).map(([what]) => what);
}

export function leftOutOfParts(parts: Parts): string[] {
  const names = [...parts.keys()];
  return BY_PART.filter(([, path]) => names.some((name) => path.test(name))).map(([what]) => what);
}

/** What a piece of a sheet's XML shows signs of. */
export function leftOutOfSheet(xml: string): string[] {
  return Array.from(
    xml.matchAll(SIGNS),
    ([, tag, flag, type]) => BY_TAG[tag] ?? BY_ATTRIBUTE[flag ?? type],
  );
}
