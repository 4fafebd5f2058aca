import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { count } from "../../../cells/phrases";
import { messageOf } from "../../../cells/problem";
import { fixesOfAll, type Report } from "../../../diagnosis/audit/report";
import { assessFinding } from "../../../diagnosis/rows/find-source";
import { headlineOfReport, toneOfReport } from "../../../wording/audit-words";
import { addressOf } from "../../../sheet/area";
import { insertAuditExample } from "../../actions/examples";
import { type Auditor, type AuditState, judgedAt } from "../../auditor";
import { HelpLink, Notice, Progress } from "../parts";
import { RowView } from "../row/row-view";
import { Findings } from "./findings";
import { FixView } from "./fix-view";

interface Props {
  auditor: Auditor;
  state: AuditState;
}

/** Unless all is well, a short title leads the audit's own tally. */
function wordsOf(report: Report): { title: string; text?: string } {
  const { findings, warnings, notChecked, isCancelled, cells } = report;
  const listed = [...findings, ...warnings].reduce((sum, { cells }) => sum + cells.length, 0);
  const text = headlineOfReport(report);
  if (listed > 0) {
    return { title: `${count(listed, "cell")} ${listed > 1 ? "need" : "needs"} a look.`, text };
  }
  if (isCancelled || notChecked.length > 0) return { title: "Not everything was checked.", text };
  if (cells.some(({ against }) => against === "formula")) {
    return { title: "No fault in the arithmetic.", text };
  }
  return { title: text };
}

function Start({ auditor }: Pick<Props, "auditor">): VNode {
  const tryExample = (): Promise<void> =>
    insertAuditExample(auditor.workbook).then(
      () => auditor.scan(),
      (error) => auditor.update({ failure: messageOf(error) }),
    );
  return (
    <>
      <h2>Check every root in the workbook</h2>
      <p>
        The audit looks through every sheet for roots beside a, b and c, and for formulas that solve
        a quadratic, and says which are wrong and why. It changes nothing unless you ask for a fix.
      </p>
      <div class="actions">
        <fluent-button appearance="accent" onClick={() => void auditor.scan()}>
          Audit this workbook
        </fluent-button>
        <fluent-button onClick={() => void tryExample()}>Add an example</fluent-button>
      </div>
    </>
  );
}

function Body({ auditor, state }: Props): VNode {
  const { progress, report, open, isStale } = state;
  const judged = judgedAt(report, open);
  const assessment = useMemo(() => judged && assessFinding(judged), [judged]);
  if (progress) {
    const text = `Reading ${progress.sheet || "the workbook"}…`;
    return (
      <Progress
        text={text}
        done={100 * progress.share}
        total={100}
        onCancel={() => auditor.cancel()}
      />
    );
  }
  if (!report) return <Start auditor={auditor} />;
  return (
    <>
      {isStale && (
        <p class="quiet">Cells have changed since this audit, so it may be out of date.</p>
      )}
      <div class={`stack tight${isStale ? " stale" : ""}`}>
        {assessment ? (
          <>
            <div class="bar">
              <h2 tabIndex={-1}>
                {addressOf(judged!.cell)} <span class="quiet">{judged!.cell.sheet}</span>
              </h2>
              <fluent-button onClick={() => auditor.update({ open: undefined })}>
                All findings
              </fluent-button>
            </div>
            <RowView assessment={assessment} />
          </>
        ) : (
          <>
            <div class="verdict summary" role="status" tabIndex={-1}>
              <Notice tone={toneOfReport(report)} {...wordsOf(report)} />
            </div>
            <Findings report={report} onChoose={(cell) => void auditor.choose(cell)} />
          </>
        )}
      </div>
    </>
  );
}

function Footer({ auditor, state: { report, made, isWriting } }: Props): VNode {
  const fixable = useMemo(() => (report ? fixesOfAll(report).flat() : []), [report]);
  // The narrowest pane has room for three controls.
  const isCrowded = fixable.length > 0 && made.length > 0;
  const fixAll = (): Promise<void> =>
    auditor.offer(fixable, report!.cells.filter(({ fix }) => fix?.isOptional).length);
  return (
    <div class="bar footer">
      {fixable.length > 0 && <fluent-button onClick={() => void fixAll()}>Fix all…</fluent-button>}
      {made.length > 0 && (
        <fluent-button disabled={isWriting} onClick={() => void auditor.undo()}>
          Undo fix
        </fluent-button>
      )}
      {report && <fluent-button onClick={() => void auditor.scan()}>Audit again</fluent-button>}
      {!isCrowded && <HelpLink topic="the-audit">Help</HelpLink>}
    </div>
  );
}

export function AuditView({ auditor, state }: Props): VNode {
  const { offered, outcome, failure, open, progress } = state;
  // When the control that was used is gone, focus moves to what replaced it.
  const view = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const isLost = document.hasFocus() && document.activeElement === document.body;
    if (isLost)
      view.current
        ?.querySelector<HTMLElement>("h2[tabindex], .verdict")
        ?.focus({ preventScroll: true });
    view.current?.querySelector(".scroller")?.scrollTo(0, 0);
  }, [offered, open, !progress]);
  // These appear at the top, which may be out of sight.
  useLayoutEffect(() => {
    if (failure || outcome) view.current?.querySelector(".scroller")?.scrollTo(0, 0);
  }, [failure, outcome]);

  return (
    <div class="frame" ref={view}>
      {offered ? (
        <FixView auditor={auditor} {...state} offered={offered} />
      ) : (
        <>
          <div class="scroller stack tight">
            <div role="status">
              {failure && <Notice tone="bad" text={failure} />}
              {outcome && !open && <Notice {...outcome} />}
            </div>
            <Body auditor={auditor} state={state} />
          </div>
          {!progress && <Footer auditor={auditor} state={state} />}
        </>
      )}
    </div>
  );
}
