/** An argument as the host sends it: a range is an array of rows, and an omitted one is null. */
import { count } from "./phrases";

export type Grid = unknown[][];

export const isOmitted = (value: unknown): boolean => value === null || value === undefined;

export function gridOf(value: unknown): Grid {
  if (!Array.isArray(value)) return [[value]];
  return Array.isArray(value[0]) ? (value as Grid) : [value];
}

export function sizeOf(grid: Grid): string {
  return `${count(grid.length, "row")} by ${count(grid[0].length, "column")}`;
}
