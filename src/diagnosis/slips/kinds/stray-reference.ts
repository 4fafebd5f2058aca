import { write } from "../../../algebra/terms/formula-text";
import { partsOf, type Term } from "../../../algebra/terms/term";
import type { Area } from "../../../sheet/area";
import { inOwnLine, type Statement } from "../../../sheet/roots/statement";
import type { Repair } from "../repair";
import { isStrayIn } from "../subject";

/**
 * A$2 for A3, or A4 for A3: a coefficient or a helper cell of another line. All are undone at once.
 * @param parts Those of the formula.
 * @param termAt Gives the term for any cell.
 */
export function strayReferences(
  parts: Term[],
  statement: Statement,
  termAt: (cell: Area) => Term,
): Repair[] {
  const { isAcross } = statement.source;
  return parts.flatMap((wrong): Repair[] => {
    const cell = wrong.cell && inOwnLine(statement, wrong.cell);
    if (!cell || ![...partsOf(wrong)].some(isStrayIn(statement))) return [];
    const own = termAt(cell);
    // A $ that holds the reference to its coefficient does no harm, and stays.
    const isHeld = (isAcross ? /\$\d+$/ : /\$[A-Z]+\$?\d+$/i).test(write(wrong));
    const held = (text: string): string => text.replace(isAcross ? /\d+$/ : /[A-Z]+\d+$/, "$$$&");
    const meant = isHeld ? { ...own, spell: () => held(write(own)) } : own;
    const fault = (): string => `${write(wrong)} is in another ${isAcross ? "column" : "row"}`;
    return [{ wrong, meant, slip: () => ({ fault: fault(), meant: write(meant) }) }];
  });
}
