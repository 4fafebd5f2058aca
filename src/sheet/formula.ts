/** Formulas as trees, by @borgar/fx, and the cells that their references stand for. */
import { type AstExpression, parse, parseA1Ref } from "@borgar/fx";
import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import { reachable } from "./collections";
import { tablePart } from "./tables";
import { tableReference, tokensOf } from "./tokens";
import type { Book } from "./workbook";

/** A skipped argument of a call is null, although fx's types do not say so. */
export type Tree = AstExpression;

/** Excel's own limit on a formula's length. */
export const LONGEST_FORMULA = 8192;

/** No sheet's name has this many in a row, and the tokenizer takes quadratic time over them. */
const APOSTROPHES = /'{65}/;

/** Names may stand for names, and even for themselves. */
const DEEPEST_NAME = 8;

/** Null if the text is no formula, or nests deeper than the stack. */
export function parseFormula(formula: string): Tree | null {
  if (formula.length > LONGEST_FORMULA || APOSTROPHES.test(formula)) return null;
  try {
    return parse(tokensOf(formula));
  } catch {
    return null;
  }
}

function branchesOf(tree: Tree): (Tree | null)[] {
  if (tree.type === "LetExpression")
    return [...tree.declarations.map(({ init }) => init), tree.body];
  if (tree.type === "LambdaExpression") return [tree.body];
  // A LAMBDA may be called as it is written.
  if (tree.type === "CallExpression") return [tree.callee as unknown as Tree, ...tree.arguments];
  return "arguments" in tree ? tree.arguments : [];
}

/** A tree and all that is in it, the outermost first. */
export function nodesOf(tree: Tree): Tree[] {
  return [...reachable([tree], (node) => branchesOf(node).filter((branch) => branch !== null))];
}

/** The area of an address such as B2, $A:$C or 'My data'!A2:C9. Null if it is in another workbook. */
export function rangeArea(address: string, sheet: string): Area | null {
  const reference = parseA1Ref(address, { allowNamed: false });
  if (!reference || !("range" in reference)) return null;
  const { context = [], range } = reference;
  if (context.length > 1 || context[0]?.includes(":")) return null;
  const [row, column] = [range.top ?? 0, range.left ?? 0];
  const rows = (range.bottom ?? SHEET_ROWS - 1) - row + 1;
  const columns = (range.right ?? SHEET_COLUMNS - 1) - column + 1;
  return { sheet: context[0] ?? sheet, row, column, rows, columns };
}

async function tableArea(book: Book, text: string, home: Area): Promise<Area | null> {
  const reference = tableReference(text);
  const table =
    reference && !reference.context?.length && (await book.table(reference.table || home));
  return table ? tablePart(table, reference, home) : null;
}

/** What a defined name, such as Ka or Data!Ka, stands for. */
export async function definitionOf(book: Book, text: string, sheet: string): Promise<Tree | null> {
  const reference = parseA1Ref(text);
  if (!reference || !("name" in reference) || (reference.context?.length ?? 0) > 1) return null;
  const formula = await book.definedName(reference.name, reference.context?.[0] ?? sheet);
  return formula === null ? null : parseFormula(formula);
}

/**
 * The cells that a tree refers to, or null if it is anything but a reference.
 * @param home The cell that holds the formula.
 */
export async function areaOf(book: Book, tree: Tree, home: Area, depth = 0): Promise<Area | null> {
  if (tree.type === "UnaryExpression" && tree.operator === "#") {
    const cell = await areaOf(book, tree.arguments[0], home, depth);
    return cell && book.spillOf(cell);
  }
  if (tree.type !== "ReferenceIdentifier" || depth > DEEPEST_NAME) return null;
  if (tree.kind === "table") return tableArea(book, tree.value, home);
  if (tree.kind !== "name") return rangeArea(tree.value, home.sheet);
  const definition = await definitionOf(book, tree.value, home.sheet);
  if (definition) return areaOf(book, definition, home, depth + 1);
  return (await book.table(tree.value))?.body ?? null;
}
