/** `quadroot audit FILE...`. */
import type { Command } from "commander";
import { messageOf } from "../cells/problem";
import { audit, type Report } from "../diagnosis/audit";
import { bookOf } from "../files/book";
import type { SavedBook } from "../files/saved";
import { jsonOf, reportLines, listedIn, notCheckedLines } from "./audit-text";
import { checkNew, formatOf, isWorkbook } from "./destination";
import { openBook } from "./open";
import {
  fileCommand,
  print,
  printable,
  type Progress,
  Refusal,
  warn,
  withProgress,
} from "./terminal";

interface Options {
  json?: boolean;
  encoding?: string;
  fix?: boolean;
  out?: string;
}

/** Prints one file's report after another. */
interface Printer {
  add(file: string, report: Report): Promise<void>;
  end(): Promise<void>;
}

/** How many cells are printed at a time. */
const BATCH = 1000;

function textPrinter(namesFiles: boolean): Printer {
  let gap = "";
  return {
    async add(file, report) {
      const lines = [...(namesFiles ? [`==> ${file} <==`] : []), ...reportLines(report)];
      await print(`${gap}${lines.map(printable).join("\n")}\n`);
      gap = "\n";
    },
    end: () => Promise.resolve(),
  };
}

/** One list for all the files, and nothing at all if none could be read. */
function jsonPrinter(namesFiles: boolean): Printer {
  let [hasReport, hasCells] = [false, false];
  return {
    async add(file, report) {
      hasReport = true;
      for (const line of notCheckedLines(report)) warn(namesFiles ? `${file}: ${line}` : line);
      const cells = listedIn(report);
      for (let at = 0; at < cells.length; at += BATCH) {
        const lines = cells
          .slice(at, at + BATCH)
          .map((judged) => `\n  ${JSON.stringify({ file, ...jsonOf(judged) })}`);
        await print(`${hasCells ? "," : "["}${lines.join(",")}`);
        hasCells = true;
      }
    },
    async end() {
      if (hasReport) await print(hasCells ? "\n]\n" : "[]\n");
    },
  };
}

async function reportOn(saved: SavedBook, progress: Progress): Promise<Report> {
  const report = await audit(bookOf(saved), {
    onProgress: ({ share }) => progress.show("Checking", share),
  });
  progress.clear();
  return report;
}

const statusOf = ({ findings }: Report): number => (findings.length > 0 ? 1 : 0);

async function auditAll(paths: string[], options: Options, progress: Progress): Promise<void> {
  const printer = (options.json ? jsonPrinter : textPrinter)(paths.length > 1);
  let status = 0;
  for (const path of paths) {
    try {
      const report = await reportOn(await openBook(path, progress, options.encoding), progress);
      // A reader that stops listening ends the command, so the status is set first.
      process.exitCode = status = Math.max(status, statusOf(report));
      await printer.add(path, report);
    } catch (error) {
      progress.clear();
      warn(error instanceof Refusal ? error.message : `${path}: ${messageOf(error)}`);
      process.exitCode = status = 2;
    }
  }
  await printer.end();
}

/** Lists the fixes, and then audits the copy. */
async function fixOne(paths: string[], options: Options, progress: Progress): Promise<void> {
  const [{ fix, out, json }, [path]] = [options, paths];
  if (!fix) throw new Refusal("--out names the copy that --fix writes. Give both.");
  if (out === undefined) throw new Refusal("--fix writes a copy. Give its name with --out.");
  if (paths.length > 1) throw new Refusal("--fix takes one workbook at a time.");
  checkNew(out);
  if (!isWorkbook(formatOf(out))) throw new Refusal(`${out}: Give a name in .xlsx or .xlsm.`);
  const saved = await openBook(path, progress, options.encoding);
  if (!saved.packed) {
    throw new Refusal(`${path}: Only an .xlsx or .xlsm can be fixed. Save it as one first.`);
  }
  const { writeFixed } = await import(/* webpackChunkName: "writing" */ "./fix");
  const { copy, lines } = await writeFixed(out, saved, await reportOn(saved, progress), progress);
  const report = await reportOn(copy, progress);
  process.exitCode = statusOf(report);
  if (json) lines.filter(Boolean).forEach(warn);
  else await print(`${lines.map(printable).join("\n")}\n\nIn the copy: `);
  const printer = (json ? jsonPrinter : textPrinter)(false);
  await printer.add(out, report);
  await printer.end();
}

export function addAuditCommand(program: Command): void {
  fileCommand(program, "audit", "<file...>")
    .description("find the quadratics solved by hand in workbooks, and say which are wrong")
    .option("--json", "print every judged cell as JSON")
    .option("--fix", "write a copy of one .xlsx or .xlsm, with the fixes that need no add-in")
    .option("--out <file>", "the name of that copy")
    .action((paths: string[], options: Options) => {
      const run = options.fix || options.out !== undefined ? fixOne : auditAll;
      return withProgress((progress) => run(paths, options, progress));
    });
}
