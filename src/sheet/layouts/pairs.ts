/** Columns that may be imaginary parts, although no heading says so. Only the person knows. */
import type { Grid } from "../../cells/grid";
import { AskAboutPairs } from "../source";
import type { Span } from "../words/headings";
import { isData, isEmpty } from "../words/labels";
import type { Layout } from "./layout";

/** The layout, with the unheaded columns after a, b and c if those are their imaginary parts. */
export function withPairs(grid: Grid, layout: Layout, pairs: boolean | undefined): Layout {
  const { isAcross, header, headings, spans, first, end } = layout;
  if (isAcross || header === null || pairs === false) return layout;
  const body = grid.slice(first, end);
  const isUnheaded = ([at, width]: Span): boolean => width === 1 && isEmpty(headings[at + 1]);
  const isFollowed = (span: Span): boolean =>
    isUnheaded(span) && body.some((cells) => isData(cells[span[0] + 1]));
  // One column after c is more likely a result.
  if (spans.filter(isFollowed).length < (spans.every(isUnheaded) ? 1 : 2)) return layout;
  if (!pairs) {
    const message = "Beside a, b and c are columns of numbers with no headings.";
    throw new AskAboutPairs(message, true);
  }
  return { ...layout, spans: spans.map((span) => (isUnheaded(span) ? [span[0], 2] : span)) };
}
