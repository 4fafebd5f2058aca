/** New, Open and Save, by button, by key and by dropping a file. */
import { type SavedCopy, nameFor } from "../files/copy";
import type { Session } from "../files/session";
import { element } from "./element";
import { perform } from "./notice";

const mayDiscard = ({ isChanged }: Session): boolean =>
  !isChanged || confirm("This workbook has changes that are not saved. Discard them?");

function open(session: Session, file: File | undefined): void {
  if (!file || !mayDiscard(session)) return;
  const words = { doing: `Opening ${file.name}`, failed: `${file.name} was not opened` };
  void perform(words, (watch) => session.open(file, watch));
}

function download(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Nothing tells when the browser has taken the file.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Shows what each kind of file would lose, and gives the one chosen. */
function chooseCopy(
  copies: Record<string, SavedCopy>,
  opened: string | null,
): Promise<SavedCopy | undefined> {
  const dialog = element<HTMLDialogElement>("save-dialog");
  for (const [kind, copy] of Object.entries(copies)) {
    const { extension, holds, lost } = copy;
    element(`${kind}-name`).textContent = nameFor(opened, copy);
    element(`${kind}-holds`).textContent = holds;
    element(`${kind}-save`).textContent = `Save as .${extension}`;
    element(`${kind}-lost`).textContent = lost.length ? `Not kept: ${lost.join("; ")}.` : "";
  }
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(copies[dialog.returnValue]);
  });
}

async function save(session: Session): Promise<void> {
  const { grid, origin } = session;
  if (element<HTMLDialogElement>("save-dialog").open) return;
  let copies: Record<string, SavedCopy> | undefined;
  await perform({ doing: "Preparing to save", failed: "Nothing was saved" }, async () => {
    copies = await session.copies();
  });
  const copy = copies && (await chooseCopy(copies, origin.name));
  if ((document.activeElement as HTMLElement).isContentEditable) grid.focus();
  if (!copy) return;
  const name = nameFor(origin.name, copy);
  await perform({ doing: `Saving ${name}`, failed: "Nothing was saved" }, async (watch) => {
    download(await copy.write(watch), name);
    if (copy.isWhole) session.isChanged = false;
  });
}

function acceptDrops(onFile: (file: File | undefined) => void): void {
  const hint = element("drop");
  const handle = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    // The hint covers the page, so to leave it is to leave the window.
    if (event.type !== "dragleave" || event.target === hint)
      hint.hidden = event.type !== "dragover";
    if (event.type === "drop") onFile(event.dataTransfer.files[0]);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(type, handle, true);
}

export function wireFileControls(session: Session): void {
  const picker = element<HTMLInputElement>("picker");
  picker.addEventListener("change", () => {
    open(session, picker.files?.[0]);
    picker.value = "";
  });
  acceptDrops((file) => open(session, file));

  const actions = {
    new() {
      if (!mayDiscard(session)) return;
      void perform({ doing: "Starting", failed: "Nothing was started" }, () => session.showBlank());
    },
    open: () => picker.click(),
    save: () => void save(session),
  };
  for (const [id, action] of Object.entries(actions)) {
    element(id).addEventListener("click", action);
    element<HTMLButtonElement>(id).disabled = false;
  }
  addEventListener(
    "keydown",
    (event) => {
      const action = { o: actions.open, s: actions.save }[event.key?.toLowerCase()];
      if (!action || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      action();
    },
    true,
  );
  addEventListener("beforeunload", (event) => {
    if (session.isChanged) event.preventDefault();
  });
}
