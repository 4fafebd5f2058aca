/** Chooses the formula to put in place of a faulty one: the smallest edit, and a plain one wherever that is enough. */
import { ownCoefficients } from "../../algebra/roots/coefficients";
import { rowOf } from "../../algebra/roots/exact-surds";
import { otherBranches, pathsIn } from "../../algebra/roots/radical-path";
import {
  isOwnRoot,
  type NamedShape,
  shapeOf,
  namedShape,
  siteOf,
} from "../../algebra/roots/root-shape";
import { truthByRow, ownRow, type Truth, truthOf } from "../../algebra/roots/true-value";
import { complexOf, isError } from "../../algebra/terms/calculate";
import { write } from "../../algebra/terms/formula-text";
import { substitute } from "../../algebra/terms/operations";
import { termOfProduct } from "../../algebra/terms/product";
import { respelled } from "../../algebra/terms/respell";
import { isArithmetic, type Term } from "../../algebra/terms/term";
import { unlessUnfollowed } from "../../algebra/unfollowed";
import { isReal } from "../../core/types";
import type { Fix } from "../cell-verdict";
import { compare, RIGHT_DIGITS, rightDigits } from "../compare";
import { partsDownTo } from "../slips/subject";
import { exactTests, isForked, stable, unsigned, widenedTests, withAddIn } from "./stable-forms";

/** "guard" is one that takes a double root for none. */
export type Fault = "guard" | "rounding";

type Swaps = [Term, Term][];

/** One more than is needed, since another program may round a step differently. */
const SAFE_DIGITS = RIGHT_DIGITS + 1;

/** A root whose a, b and c are named and real, and that can be written another way. */
type Rewritable = Truth & { shape: NamedShape };

function rewritable(term: Term): Rewritable | null {
  const shape = shapeOf(term);
  const truth = shape?.parts && !isForked(shape, 1) && unlessUnfollowed(() => truthOf(shape));
  const row = truth && ownRow(truth);
  return row && isReal(row) ? (truth as Rewritable) : null;
}

/** Every root that the formula chooses among, since later inputs may have it take another. */
function shapesBeside(shape: NamedShape): NamedShape[] {
  const others = otherBranches(shape.path, shape.top)
    .flatMap((branch) => pathsIn(branch).slice(0, 1).map(namedShape))
    .filter((other): other is NamedShape => !!other && isOwnRoot(other) && !isForked(other, 1));
  return [shape, ...others];
}

const stableSwaps = ({ shape }: Rewritable): Swaps =>
  shapesBeside(shape).map((it) => [siteOf(it), stable(it)]);

/** The digits that QUADROOT.ROOT would get right, once the sheet has worked a, b and c in doubles. */
function digitsWithAddIn(truth: Rewritable): number {
  const given = ownCoefficients(truth.shape.parts).map((it) => complexOf(termOfProduct(it).value));
  return given.every((it) => !!it)
    ? rightDigits(truthByRow(truth, rowOf(given)).root, truth.root)
    : 0;
}

/** Excel's complex functions give text, and an error's code is known only for a complex root. */
function valueOf({ value }: Term, formula: string, isComplex: boolean): Fix["value"] {
  if (/\bIM[A-Z]+\(/i.test(formula)) return undefined;
  if (isError(value)) return isComplex ? { type: "Error", code: "#NUM!" } : undefined;
  return typeof value === "number" || typeof value === "string" ? value : undefined;
}

/** Null if the fixed term cannot be written in the cell. */
function fixOf(formula: string, written: Term, fixed: Term, truth: Truth | null): Fix | null {
  // Excel's operators cannot take what IMSQRT gives.
  const hasComplex = (part: Term): boolean =>
    partsDownTo(part, () => false).some(({ op }) => op === "IMSQRT");
  if (
    partsDownTo(fixed, () => false).some((part) => isArithmetic(part) && part.args.some(hasComplex))
  )
    return null;
  const after = unlessUnfollowed(() => `=${write(fixed, [])}`);
  if (!after) return null;
  const before = unlessUnfollowed(() => `=${write(written, [])}`) ?? formula;
  return {
    formula: respelled(formula, before, after),
    needsAddIn: false,
    value: valueOf(fixed, after, !!truth?.root.im),
  };
}

/**
 * For a formula that loses digits or denies a double root. Null if nothing would help.
 * @param meant The formula with any slips mended.
 */
export function roundingFix(formula: string, written: Term, meant: Term, fault: Fault): Fix | null {
  const truth = rewritable(meant);
  if (!truth) return null;
  const { shape, root } = truth;
  const fixed = (swaps: Swaps, more: Partial<Fix>): Fix | null => {
    const fix = fixOf(formula, written, substitute(meant, new Map(swaps)), truth);
    return fix && { ...fix, ...more };
  };
  const zeros = shape.parts.sign.up.filter(({ op, value }) => op === "SIGN" && value === 0);
  if (zeros.length > 0)
    return fixed(
      zeros.map((sign) => [sign, unsigned(sign)]),
      {},
    );

  const digitsOf = ({ value }: Term): number => rightDigits(complexOf(value), root);
  const widened = fault === "guard" ? widenedTests(meant, shape) : [];
  if (digitsOf(substitute(meant, new Map(widened))) >= RIGHT_DIGITS && widened.length > 0)
    return fixed(widened, {});
  const plain = stableSwaps(truth);
  const digits = fault === "guard" ? 0 : digitsOf(plain[0][1]);
  if (digits < SAFE_DIGITS && digitsWithAddIn(truth) >= Math.max(RIGHT_DIGITS, digits + 1)) {
    const calls: Swaps = shapesBeside(shape).map((it) => [siteOf(it), withAddIn(it)]);
    return fixed([...calls, ...exactTests(meant, shape, fault === "guard")], { needsAddIn: true });
  }
  // Where the coefficients themselves lose digits, the plain formula may still win most of them back.
  const isGain = digits >= SAFE_DIGITS || digits > digitsOf(siteOf(shape));
  return isGain ? fixed(plain, { isStable: true }) : null;
}

/** The slip mended and no more, unless the mended formula would still lose digits. */
export function slipFix(
  formula: string,
  written: Term,
  meant: Term,
  isStableWanted = false,
): Fix | null {
  const truth = rewritable(meant);
  const isLosing =
    truth?.root.im === 0 &&
    meant.value !== undefined &&
    typeof meant.value !== "string" &&
    compare(complexOf(meant.value), truth.expected, truth.places).verdict !== "right";
  const better = isLosing ? roundingFix(formula, written, meant, "rounding") : null;
  if (better && !better.needsAddIn) return better;
  const least = truth && isStableWanted ? substitute(meant, new Map(stableSwaps(truth))) : meant;
  const plain = fixOf(formula, written, least, truth);
  return better && plain ? { ...better, plain } : plain;
}
