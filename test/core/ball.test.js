import fc from "fast-check";
import { addProduct, Ball, divide, squareRoot } from "../../src/core/arithmetic/ball";
import { forAll } from "../support/property";
import { binaryFraction } from "../support/reference.mjs";
import { binary } from "../support/rows";

const ONE = 2n ** 1074n;

/** A double in units of 2⁻¹⁰⁷⁴. */
function units(x) {
  const [n, d] = binaryFraction(x);
  return n * (ONE / d);
}

const ends = ({ hi, lo, radius }) =>
  [-1n, 1n].map((k) => units(hi) + units(lo) + k * units(radius));
const isKnown = ({ hi, lo, radius }) => Number.isFinite(hi + lo + radius);

const share = fc.oneof(fc.constant(0), binary(-75, -55));
const ball = fc
  .tuple(fc.oneof(binary(-3, 3), binary(-1074, 1023), binary(-545, -470)), share, share)
  .map(([hi, lo, r]) => Object.assign(new Ball(hi), { lo: hi * lo, radius: Math.abs(hi * r * r) }));

/** Runs an operation, and expects [lower, value, upper] in order for each triple of `bounds`. */
function expectEnclosed(operate, bounds) {
  const out = new Ball();
  operate(out);
  if (!isKnown(out)) return;
  for (const [lower, value, upper] of bounds(...ends(out))) {
    expect(lower <= value && value <= upper).toBe(true);
  }
}

test("addProduct encloses every value that its operands allow", () => {
  forAll(fc.tuple(ball, ball, ball, fc.constantFrom(1, -1, 2, -4), fc.boolean()), 1500, (args) => {
    const [other, x, y, k, cancels] = args;
    const s = cancels && isKnown(new Ball(k * x.hi * y.hi)) ? new Ball(-k * x.hi * y.hi) : other;
    expectEnclosed(
      (out) => addProduct(out, s, k, x, y),
      (low, high) =>
        ends(s).flatMap((r) =>
          ends(x).flatMap((p) =>
            ends(y).map((q) => [low * ONE, r * ONE + BigInt(k) * p * q, high * ONE]),
          ),
        ),
    );
  });
});

test("divide encloses every value that its operands allow", () => {
  forAll(fc.tuple(ball, ball), 1500, ([x, y]) => {
    const k = y.hi < 0 ? -1n : 1n;
    expectEnclosed(
      (out) => divide(out, x, y),
      (low, high) =>
        ends(x).flatMap((p) => ends(y).map((q) => [low * q * k, p * ONE * k, high * q * k])),
    );
  });
});

test("squareRoot encloses every value that its operand allows", () => {
  forAll(ball, 1500, (x) => {
    expectEnclosed(
      (out) => squareRoot(out, x),
      (low, high) => ends(x).map((p) => [low > 0n ? low * low : 0n, p * ONE, high * high]),
    );
  });
});

test("exact cancellation of long products leaves exactly 0", () => {
  const [x, out] = [new Ball(0.1), new Ball()];
  addProduct(out, out, 1, x, x);
  addProduct(out, out, -1, x, x);
  expect({ ...out }).toEqual({ hi: 0, lo: 0, radius: 0 });
});
