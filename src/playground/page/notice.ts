/** The strip over the foot of the grid, for progress and for what came of it. */
import { messageOf } from "../../cells/problem";
import type { Watch } from "../../files/pace";
import { element } from "./element";

/** Work that is over sooner shows nothing. */
const PATIENCE_MS = 200;

const strip = element("notice");
const progress = element<HTMLProgressElement>("notice-progress");
let isBusy = false;

export function say(text: string, kind: "note" | "failure" | "progress" = "note"): void {
  strip.dataset.kind = kind;
  strip.hidden = text === "";
  element("notice-text").textContent = text;
}

element("notice-close").addEventListener("click", () => say(""));

/**
 * Runs one piece of long work at a time, with its progress, and then shows the sentences that it
 * gives, or why it failed. Gives whether it was done.
 */
export async function perform(
  { doing, failed }: { doing: string; failed: string },
  work: (watch: Watch) => Promise<string[] | void>,
): Promise<boolean> {
  if (isBusy) return false;
  isBusy = true;
  say("");
  progress.removeAttribute("value");
  const timer = setTimeout(() => say(`${doing}…`, "progress"), PATIENCE_MS);
  document.body.classList.add("busy");
  try {
    const notes = await work({ onProgress: (share) => (progress.value = share) });
    say(notes?.join(" ") ?? "");
    return true;
  } catch (error) {
    say(`${failed}. ${messageOf(error)}`, "failure");
    return false;
  } finally {
    clearTimeout(timer);
    document.body.classList.remove("busy");
    isBusy = false;
  }
}
