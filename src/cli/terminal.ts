/** What the commands that read files say beside their results, and how they end. */
import { once } from "node:events";
import type { Command } from "commander";
import { messageOf } from "../cells/problem";

/** Why nothing could be done. It ends the command with status 2, as 1 is for faults in the data. */
export class Refusal extends Error {}

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "There is no such file or folder.",
  EISDIR: "It is a folder, not a file.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EBUSY: "Another program has it locked. Close it there first.",
  EEXIST: "It exists already, and is never written over. Give a new name.",
  ENOSPC: "The disk is full.",
};

export function systemReason(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return SYSTEM_REASONS[code] ?? message;
}

/** Text from a file on one line, and with nothing in it that a terminal would obey. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");

export function warn(message: string): void {
  process.stderr.write(`quadroot: ${printable(message)}\n`);
}

export function fail(error: Error): void {
  warn(error.message);
  process.exitCode = error instanceof Refusal ? 2 : 1;
}

/** Writes to standard output no faster than it is read. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** Short work shows no progress. */
const QUIET_MS = 500;
const REDRAW_MS = 100;

/** A line on standard error, if that is a terminal. Clear it before printing anything else. */
export class Progress {
  private due = performance.now() + QUIET_MS;
  private isShown = false;

  show(task: string, share: number): void {
    if (!process.stderr.isTTY || performance.now() < this.due) return;
    process.stderr.write(`\r${task}: ${Math.floor(100 * share)}%\x1b[K`);
    this.due = performance.now() + REDRAW_MS;
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}

/** Any failure of the work is a refusal, since status 1 would say that the results are there. */
export async function withProgress(work: (progress: Progress) => Promise<void>): Promise<void> {
  const progress = new Progress();
  try {
    await work(progress);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(messageOf(error), { cause: error });
  } finally {
    progress.clear();
  }
}

/** Adds a command that takes a file. Wrong usage, too, ends it with status 2. */
export function fileCommand(program: Command, name: string, files = "<file>"): Command {
  return program
    .command(name)
    .argument(
      files,
      "a workbook (.xlsx, .xlsm, .xls, .xlsb, .ods) or delimited text, never changed",
    )
    .option("--encoding <name>", "the code page of a text file, such as windows-1250")
    .allowExcessArguments(false)
    .exitOverride(({ exitCode }) => process.exit(exitCode && 2));
}
