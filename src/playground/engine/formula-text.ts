/** Rewrites what Univer's parser misreads, on the way to it. The cell keeps the formula as it was written. */
import { type Token, tokenTypes } from "@borgar/fx";
import { columnsNamed, type Table } from "../../sheet/tables";
import { tableReference, tableReferenceText, tokensOf } from "../../sheet/tokens";

const { OPERATOR, REF_NAMED, REF_RANGE, REF_STRUCT } = tokenTypes;

/** Most formulas have none of these, and need no tokenizing. */
const SUSPECT = /[#[{]|\b(LET|LAMBDA)\(/i;

const isOperator = (token: Token | undefined, sign: string): boolean =>
  token?.type === OPERATOR && token.value === sign;

/** The table of that name, or else the one that the formula is in. */
export type FindTable = (name?: string) => Table | null;

/** Univer needs the table's name, and takes a column that it cannot find for the one left of the table. */
function spelledOut(text: string, tableNamed: FindTable): string {
  const reference = tableReference(text);
  const table = reference && tableNamed(reference.table || undefined);
  if (!table) return "#REF!";
  const places = columnsNamed(table, reference);
  if (places.includes(-1)) return "#REF!";
  const columns = places.map((at) => table.headers[at]);
  return tableReferenceText({ ...reference, table: table.name, columns }, true);
}

export function forUniver(formula: string, findTable: FindTable): string {
  if (!SUSPECT.test(formula)) return formula;
  const tokens = tokensOf(formula);
  const isSpill = (i: number): boolean =>
    [REF_RANGE, REF_NAMED].some((type) => type === tokens[i]?.type) &&
    isOperator(tokens[i + 1], "#");
  return tokens
    .map(({ type, value }, i) => {
      if (isSpill(i)) return `ANCHORARRAY(${value})`;
      if (isSpill(i - 1)) return "";
      // Neither an array nor a name from LET is read straight after a minus sign, as in -b+SQRT(…).
      if (type === OPERATOR && value === "{") return "({";
      if (type === OPERATOR && value === "}") return "})";
      if (type === REF_NAMED && isOperator(tokens[i - 1], "-")) return `(${value})`;
      return type === REF_STRUCT ? spelledOut(value, findTable) : value;
    })
    .join("");
}
