import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { checkHost, type CheckReport } from "../actions/check/self-check";
import type { Workbook } from "../../sheet/workbook";
import { Icon, Notice, useAction } from "./parts";

function Report({ report }: { report: CheckReport }): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [note, setNote] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(report.text);
      setNote("Copied.");
    } catch {
      // Excel for the web may refuse an add-in the clipboard.
      box.current?.select();
      setNote("Press Ctrl+C, or ⌘C, to copy.");
    }
  };
  return (
    <>
      <ul class="findings">
        {report.findings.map(({ title, isRight, notes }) => (
          <li>
            <Icon tone={isRight ? "good" : "bad"} />
            <div>
              <strong>{isRight ? "Pass" : "Fail"}:</strong> {title}
              {notes.map((line) => (
                <p class="quiet">{line}</p>
              ))}
            </div>
          </li>
        ))}
      </ul>
      <textarea ref={box} readOnly rows={4} aria-label="Report" value={report.text} />
      <div class="actions">
        <fluent-button onClick={() => void copy()}>Copy report</fluent-button>
        <span role="status">{note}</span>
      </div>
    </>
  );
}

export function CheckView({ workbook }: { workbook: Workbook }): VNode {
  const { isBusy, outcome: report, failure, run } = useAction<CheckReport>();
  const failed = report?.findings.filter((finding) => !finding.isRight).length;
  return (
    <div class="stack">
      <h2>Does QuadRoot work here?</h2>
      <p>
        Versions of Excel differ. This adds a sheet of live formulas, and checks what comes back. It
        changes nothing else, and sends nothing anywhere.
      </p>
      <div class="actions">
        <fluent-button appearance="accent" onClick={() => run(() => checkHost(workbook))}>
          Check this {workbook.name}
        </fluent-button>
      </div>
      <div role="status">
        {isBusy && <p>Waiting for the formulas…</p>}
        {failure && <Notice tone="bad" text={failure} />}
        {report && (
          <Notice
            tone={failed ? "bad" : "good"}
            title={
              failed
                ? `${failed} of ${report.findings.length} points failed.`
                : "Every point passed."
            }
            text={`The formulas are on the sheet "${report.sheet}", which you may delete.`}
          />
        )}
      </div>
      {report && <Report report={report} />}
    </div>
  );
}
