import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { count, grouped } from "../../../cells/phrases";
import type { Finding, Report } from "../../../diagnosis/audit/report";
import {
  addressesOf,
  findingTitle,
  groupedByReason,
  isHiddenSlip,
} from "../../../wording/audit-words";
import { reasonOf, warningText } from "../../../wording/reasons";
import { toneOf } from "../../../wording/verdict-words";
import type { Area } from "../../../sheet/area";
import { Fold, Icon, unbroken } from "../parts";

/** How many findings are drawn at a time. */
const PAGE = 50;

interface Props {
  report: Report;
  onChoose: (cell: Area) => void;
}

function Item({
  finding: { worst, cells },
  onChoose,
}: Pick<Props, "onChoose"> & { finding: Finding }): VNode {
  const isHidden = isHiddenSlip(worst);
  const where = addressesOf(cells.map(({ cell }) => cell));
  return (
    <li>
      <button type="button" onClick={() => onChoose(worst.cell)}>
        <Icon tone={isHidden ? "caution" : toneOf(worst.verdict)} isLabelled />
        <span class="stack">
          <strong>{unbroken(findingTitle(worst))}</strong>
          <span>{isHidden ? warningText(worst) : reasonOf(worst)}</span>
          <span class="quiet">
            {worst.cell.sheet}
            {cells.length > 1 &&
              ` · ${count(cells.length, "cell")}${worst.formula && " with this formula"}: ${where}`}
          </span>
        </span>
      </button>
    </li>
  );
}

function NotChecked({ report: { notChecked }, onChoose }: Props): VNode {
  return (
    <Fold title={`Not checked (${grouped(notChecked.length)})`}>
      <ul class="choices">
        {groupedByReason(notChecked)
          .slice(0, PAGE)
          .map(({ reason, cells }) => (
            <li>
              <button type="button" onClick={() => onChoose(cells[0])}>
                <span class="stack">
                  <strong>
                    {cells[0].sheet}: {addressesOf(cells)}
                  </strong>
                  <span>{reason}</span>
                </span>
              </button>
            </li>
          ))}
      </ul>
    </Fold>
  );
}

/** What needs a look, worst first, and what could not be checked. */
export function Findings({ report, onChoose }: Props): VNode {
  const [shown, setShown] = useState(PAGE);
  const findings = [...report.findings, ...report.warnings];
  return (
    <>
      {findings.length > 0 && (
        <ul class="choices" aria-label="Findings">
          {findings.slice(0, shown).map((finding) => (
            <Item finding={finding} onChoose={onChoose} />
          ))}
        </ul>
      )}
      {findings.length > shown && (
        <fluent-button onClick={() => setShown(shown + PAGE)}>
          Show more of the {grouped(findings.length)}
        </fluent-button>
      )}
      {report.notChecked.length > 0 && <NotChecked report={report} onChoose={onChoose} />}
    </>
  );
}
