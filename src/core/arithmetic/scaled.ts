/** complex.js, kept to the sizes at which its `abs` and `sqrt` neither overflow nor underflow. */
import ComplexJs from "complex.js";
import type { Complex } from "../types";
import { exponentOf, ldexp } from "./float";

/** mantissa·2^exponent. */
export interface Scaled {
  mantissa: ComplexJs;
  exponent: number;
}

export function shifted(z: Complex, exponent: number): ComplexJs {
  return new ComplexJs(ldexp(z.re, exponent) + 0, ldexp(z.im, exponent) + 0);
}

/** Splits z so that the mantissa is near 1 and the exponent is even, ready for a square root. */
export function split(z: Complex): Scaled {
  const larger = Math.max(Math.abs(z.re), Math.abs(z.im));
  const exponent = larger === 0 ? 0 : exponentOf(larger) & ~1;
  return { mantissa: shifted(z, -exponent), exponent };
}

export function quotient(x: Complex, y: Complex): Scaled {
  const top = split(x);
  const bottom = split(y);
  return { mantissa: top.mantissa.div(bottom.mantissa), exponent: top.exponent - bottom.exponent };
}

/** The principal square root of a finite z. */
export function principalRoot(z: Complex): ComplexJs {
  const { mantissa, exponent } = split(z);
  return shifted(mantissa.sqrt(), exponent / 2);
}
