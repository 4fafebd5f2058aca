/** The entry point of functions.js. */
import * as functions from "./functions";

for (const [name, implementation] of Object.entries(functions)) {
  CustomFunctions.associate(`QUADROOT.${name}`, implementation);
}
