/** Exact decimal numbers. */

/** digits·10^exponent. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** The shortest decimal that gives the double back. */
export function decimalOf(x: number): Decimal {
  const [mantissa, power] = x.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

export const nearestTo = ({ digits, exponent }: Decimal): number => Number(`${digits}e${exponent}`);

/** The decimals, each times the one power of ten that makes them all whole. */
export function wholeNumbersOf(decimals: Decimal[]): bigint[] {
  const lowest = Math.min(...decimals.map(({ exponent }) => exponent));
  return decimals.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - lowest));
}

export function sumOf(x: Decimal, y: Decimal): Decimal {
  const [first, second] = wholeNumbersOf([x, y]);
  return { digits: first + second, exponent: Math.min(x.exponent, y.exponent) };
}
