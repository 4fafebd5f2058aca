/** What the pane and the command make of a selection in a book. */
import { findSource } from "../../src/diagnosis/rows/find-source";
import { remarksOf } from "../../src/wording/remarks";
import { summaryOf } from "../../src/wording/summary";
import { Survey } from "../../src/diagnosis/rows/survey";
import { headlineOfRow } from "../../src/wording/row-words";
import { at, bookWith } from "./books";

export const sentenceOf = ({ title, text }) => `${title} ${text}`.trim();

/** `book` may be given as its cells. `selection` is one address or several, with commas between. */
export async function surveyOf(book, selection = "A:XFD", options = {}) {
  const cells = book.read ? book : bookWith(book);
  const source = await findSource(
    cells,
    selection.split(",").map((address) => at(address)),
    options,
  );
  const survey = await new Survey(source).read(cells);
  const rows = survey.list().map((index) => survey.at(index));
  return {
    source,
    survey,
    rows,
    verdicts: rows.map(({ verdict }) => verdict),
    /** The real parts of a, b and c, or why there are none. */
    equations: rows.map(
      ({ facts, problem }) => problem?.message ?? [0, 2, 4].map((i) => facts.row[i]),
    ),
    said: rows.map((row) => sentenceOf(headlineOfRow(row))),
    remarks: rows.map((row) => remarksOf(row).map(sentenceOf).join(" ")),
    summary: summaryOf(survey),
  };
}
