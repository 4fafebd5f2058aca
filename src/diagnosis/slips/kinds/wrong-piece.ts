/** One cell, one number or one piece of the school formula is not what it should be. */
import { write } from "../../../algebra/terms/formula-text";
import { make } from "../../../algebra/terms/operations";
import { isSum, literal, partsOf, type Term } from "../../../algebra/terms/term";
import type { Repair } from "../repair";

/** What belongs somewhere in the formula, and what people call it. */
type Piece = [name: string, term: Term];

const [TWO, FOUR] = [literal(2), literal(4)];

/** A longer part is not quoted whole for the sake of one place in it. */
const SHORT = 20;

/** The repair that puts another term in one place of an operator or a function. */
function exchange(wrong: Term, at: number, [name, piece]: Piece): Repair {
  const meant = make(wrong.op, ...wrong.args.map((arg, i) => (i === at ? piece : arg)));
  const slip: Repair["slip"] = () => {
    const [whole, part] = [write(wrong), write(wrong.args[at])];
    const isBracketed = wrong.op === "/" && at === 1 && piece.args.length > 1;
    return whole.length <= SHORT
      ? { fault: `${whole} has ${part} where ${name} belongs`, meant: write(meant) }
      : {
          fault: `${part} stands where ${name} belongs`,
          meant: isBracketed ? `(${write(piece)})` : write(piece),
        };
  };
  return { wrong, meant, slip };
}

/** The places in the parts, the innermost first. A guard's test stays where it is. */
const placesIn = (parts: Term[]): (readonly [Term, number])[] =>
  parts
    .flatMap((part) => part.args.map((_, at) => [part, at] as const))
    .filter(([part, at]) => part.op !== "IF" || at > 0)
    .reverse();

const fourAC = ([a, , c]: Term[]): Term => make("*", make("*", FOUR, a), c);

/** b² − 4ac, from the terms for a, b and c. */
export const schoolDiscriminant = (own: Term[]): Term =>
  make("-", make("^", own[1], TWO), fourAC(own));

/**
 * Each place of each part with each small piece in it, the smallest first.
 * @param parts Those of the formula, the outermost first.
 */
export function* wrongPieces(parts: Term[], [a, b, c]: Term[]): Generator<Repair> {
  const sizes: Piece[][] = [
    [
      ["a", a],
      ["b", b],
      ["c", c],
      ["2", TWO],
      ["4", FOUR],
      ["0.5", literal(0.5)],
      ["−b", make("neg", b)],
    ],
    [
      ["2a", make("*", TWO, a)],
      ["2c", make("*", TWO, c)],
      ["b²", make("^", b, TWO)],
      ["4ac", fourAC([a, b, c])],
      ["b/a", make("/", b, a)],
      ["c/a", make("/", c, a)],
    ],
  ];
  const places = placesIn(parts);
  for (const pieces of sizes) {
    for (const [part, at] of places) {
      for (const piece of pieces)
        if (piece[1].print !== part.args[at].print) yield exchange(part, at, piece);
    }
  }
}

/** A large piece takes the place only of what was plainly a try at it. */
export function* wrongLargePieces(parts: Term[], [a, b, c]: Term[]): Generator<Repair> {
  const discriminant = schoolDiscriminant([a, b, c]);
  const radical = make("SQRT", discriminant);
  const countOf = (term: Term, own: Term[]): number =>
    [...partsOf(term)].filter(({ cell, print }) => cell && own.some((it) => it.print === print))
      .length;
  for (const [part, at] of placesIn(parts)) {
    const place = part.args[at];
    const count = countOf(place, [a, b, c]);
    if (count < 2 && !(place.cell && (count === 0 || part.op === "SQRT"))) continue;
    if (!place.hasRadical) yield exchange(part, at, ["its square root", make("SQRT", place)]);
    yield exchange(part, at, ["b² − 4ac", discriminant]);
    yield exchange(part, at, ["√(b² − 4ac)", radical]);
    // With no square root and no brackets, b² − 4ac is not a part of its own.
    if (!isSum(place) || place.hasRadical || countOf(place, [b]) < 2) continue;
    const { op } = isSum(place.args[0]) ? place.args[0] : place;
    yield exchange(part, at, ["−b ± √(b² − 4ac)", make(op, make("neg", b), radical)]);
  }
}
