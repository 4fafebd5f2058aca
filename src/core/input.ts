/** Checks what a program passes to the library. */
import { type Complex, type Method, METHODS } from "./types";

/** A real number, or a complex one. */
export type Coefficient = number | Complex;

export interface Options {
  /** `typed` unless given. */
  method?: Method;
}

export function methodOf(options: Options | undefined): Method {
  if (options != null && typeof options !== "object") {
    throw new TypeError(`options must be an object, such as { method: "stored" }.`);
  }
  const method = options?.method ?? "typed";
  if (METHODS.includes(method)) return method;
  throw new RangeError(`Unknown method "${method}". Use one of: ${METHODS.join(", ")}.`);
}

function finite(name: string, part: unknown): number {
  if (typeof part !== "number") throw new TypeError(`${name} must be a number or { re, im }.`);
  if (!Number.isFinite(part)) throw new RangeError(`${name} must be finite, but holds ${part}.`);
  return part;
}

/** The real and imaginary parts of the named values, in order. */
export function partsOf(values: Record<string, Coefficient>): Float64Array {
  const names = Object.keys(values);
  const parts = new Float64Array(2 * names.length);
  names.forEach((name, i) => {
    const value = values[name];
    const isPair = typeof value === "object" && value !== null;
    parts[2 * i] = finite(name, isPair ? value.re : value);
    parts[2 * i + 1] = isPair ? finite(name, value.im) : 0;
  });
  return parts;
}
