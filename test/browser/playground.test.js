/** The tests of the playground, which share a page. The examples come first, as it opens with them. */
import "./playground/page";

describe("the examples", () => void require("./playground/examples"));
describe("the grid", () => void require("./playground/grid"));
describe("its formulas", () => void require("./playground/formulas"));
describe("the manual", () => void require("./playground/manual"));
describe("files", () => void require("./playground/files"));
