/**
 * Finds the formula that was meant, where no sheet states a, b and c. A repair counts only if it makes
 * the whole thing the school formula, with one and the same a under the square root and below the line.
 */
import { coefficientsOf, type RootParts } from "../../algebra/roots/coefficients";
import { isOwn, otherBranches, type Path, pathsIn } from "../../algebra/roots/radical-path";
import {
  costOf,
  isOwnRoot,
  isWholeFormula,
  type NamedShape,
  shapeOf,
  namedShape,
} from "../../algebra/roots/root-shape";
import { substitute } from "../../algebra/terms/operations";
import { factorCount, inverse, isUnit, type Product } from "../../algebra/terms/product";
import { coreOf, isSum, partsOf, type Term } from "../../algebra/terms/term";
import { looseConstant } from "./kinds/loose-constant";
import { looseDivisor } from "./kinds/loose-divisor";
import { loosePower } from "./kinds/loose-power";
import { looseSum } from "./kinds/loose-sum";
import { misplacedBracket } from "./kinds/misplaced-bracket";
import { missingSquare } from "./kinds/missing-square";
import { type Mending, type Repair, repaired } from "./repair";

const MOST_SLIPS = 3;
const MOST_TRIES = 30;

/** What lies further downstream of a square root is a model that uses it, and no root. */
const MOST_SUMS = 3;

const hasInputs = ({ up }: Product): boolean => up.some(({ isConstant }) => !isConstant);

/**
 * Whether it is (−b ± √(b² − 4ac)) / 2a or its halved form, with nothing left over.
 * @param wasRoot Whether the formula was a root before its repair, and so may be meant as it is.
 */
function isSchoolFormula(parts: RootParts, wasRoot: boolean): boolean {
  const [a, b, c] = coefficientsOf(parts);
  const isDivided = a.down.length === 0 && (a.up.length > 0 || Math.abs(a.k) >= 1);
  if (!isDivided || factorCount(c) !== factorCount(parts.rest) - a.up.length) return false;
  // A root in x·y/z may well be multiplied by x again.
  if (wasRoot && c.down.length > 0 && (hasInputs(inverse(c)) || !hasInputs(b))) return false;
  if (hasInputs(c) || hasInputs(inverse(c))) return Math.abs(c.k) === 1;
  // A c of just 1 means that the formula's own c was taken for a.
  return !isUnit(c) && (hasInputs(b) || !hasInputs(a));
}

/** −p/2 ± √((p/2)² − q). */
const isPQ = ({ scale, n }: RootParts): boolean => isUnit(scale) && Math.abs(n.k) === 0.5;

/** The slips of brackets that could be on the way to a square root. */
export function repairsOn(path: Path, isNamed: boolean): Repair[] {
  const beside = path.flatMap((term, at) =>
    term.means ? [] : term.args.filter((arg) => arg !== path[at + 1]),
  );
  const repairs = [
    ...[...path, ...beside.map(coreOf)].flatMap(looseDivisor),
    ...misplacedBracket(path),
    ...looseConstant(path),
  ];
  if (isNamed) return repairs;
  const sums = path.flatMap((term, at) => (isSum(term) ? looseSum(term, path[at + 1]) : []));
  return [...repairs, ...sums, ...missingSquare(path)];
}

/** Whether b and c are both inputs, or the formula has none. Little else bears out more than one repair. */
function isFull(parts: RootParts): boolean {
  const [a, b, c] = coefficientsOf(parts);
  return hasInputs(b) ? hasInputs(c) : ![a, c].some(hasInputs);
}

/**
 * Whether the repairs plainly give what was meant.
 * @param before The root that the formula was already, if it was one.
 */
function isPlain(shape: NamedShape, repairs: Repair[], before?: NamedShape): boolean {
  const { parts, path, top } = shape;
  const last = repairs[repairs.length - 1];
  if (!isOwnRoot(shape) || (repairs.length > 1 && !isFull(parts))) return false;
  if (!isSchoolFormula(parts, !!before) && !(last.isGlaring && isPQ(parts))) return false;
  if (!before) return true;
  // A formula that is a sound root, and no more, is repaired only into that of a simpler equation.
  if (isWholeFormula(before) && costOf(before.parts) <= costOf(parts)) return false;
  // Above what was a root already, a repair changes only what is done to it.
  return partsOf(path[top]).has(last.meant);
}

/** Tries one repair, then two, then three. */
function search(written: Term): Mending | null {
  const tries: (Mending & { repairs: Repair[] })[] = [{ term: written, slips: [], repairs: [] }];
  let before: NamedShape | undefined;
  for (const mending of tries) {
    const { term, repairs } = mending;
    for (const path of pathsIn(term).slice(0, 2)) {
      if (path.filter(isSum).length > MOST_SUMS) continue;
      const shape = namedShape(path);
      if (repairs.length > 0 && shape && isPlain(shape, repairs, before)) return mending;
      if (repairs.length === 0 && shape) {
        before ??= shape;
        if (!isOwn(path, shape.top)) continue;
      }
      if (repairs.length === MOST_SLIPS || tries.length > MOST_TRIES) continue;
      for (const repair of repairsOn(path, !!shape)) {
        tries.push({ ...repaired(mending, repair), repairs: [...repairs, repair] });
      }
    }
  }
  return null;
}

/** As `search`, until no slip is left. */
function searchAll(written: Term, rounds = MOST_SLIPS): Mending | null {
  const found = search(written);
  const more = found && rounds > 1 && searchAll(found.term, rounds - 1);
  return more ? { term: more.term, slips: [...found.slips, ...more.slips] } : found;
}

/** As `searchAll`. The same slips are likely in the other root that a guard chooses from. */
function searchBranches(written: Term): Mending | null {
  const found = searchAll(written);
  const shape = found && shapeOf(found.term);
  if (!shape) return null;
  const others = otherBranches(shape.path, shape.top);
  const swaps = others.map((branch) => [branch, searchAll(branch)?.term ?? branch] as const);
  return { term: substitute(found.term, new Map(swaps)), slips: found.slips };
}

/** The formula as it was meant, or null if there is no sign of a slip. */
export function mend(written: Term): Mending | null {
  const powers = [...partsOf(written)].flatMap(loosePower);
  if (powers.length > 0) {
    const rooted = repaired({ term: written, slips: [] }, ...powers);
    const { term, slips } = searchBranches(rooted.term) ?? { term: rooted.term, slips: [] };
    const { path = [], doubt } = shapeOf(term) ?? {};
    const isRoots = ({ meant }: Repair): boolean =>
      pathsIn(meant)[0].pop()!.print === path[path.length - 1]?.print;
    if (!doubt && powers.some(isRoots)) return { term, slips: [...rooted.slips, ...slips] };
  }
  return searchBranches(written);
}
