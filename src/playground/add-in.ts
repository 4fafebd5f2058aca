/** Loads the built add-in as a host does: the very functions.json and functions.js that Excel gets. */

export interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean; dimensionality?: string }[];
}

export interface AddInFunction extends FunctionMetadata {
  call: (...args: unknown[]) => Promise<unknown[][]>;
}

/** An error in a cell, in the shape of CustomFunctions.Error. */
export class CellError {
  readonly type = "Error";

  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`${src} did not load.`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

export async function loadAddIn(): Promise<AddInFunction[]> {
  const calls = new Map<string, AddInFunction["call"]>();
  Object.assign(window, {
    CustomFunctions: { associate: calls.set.bind(calls), Error: CellError },
  });
  const [response] = await Promise.all([fetch("functions.json"), runScript("functions.js")]);
  const { functions } = (await response.json()) as { functions: FunctionMetadata[] };
  return functions.map((metadata) => ({ ...metadata, call: calls.get(metadata.id)! }));
}
