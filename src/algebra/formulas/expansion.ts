/** Turns a cell's formula into a Term, opening the cells and names that it refers to. */
import type { Area } from "../../sheet/area";
import type { Tree } from "../../sheet/formula";
import { isFollowed, takesRanges } from "../terms/calculate";
import { Cells, type Place, type Use } from "./helper-cells";
import { type RadicalSearch, LONGEST_CHAIN } from "./radical-search";
import { make } from "../terms/operations";
import type { Reader } from "./block-reader";
import { areaAt, definitionAt, spelling } from "./references";
import { calleeOf } from "./template";
import { leaf, literal, printOf, reference, type Term } from "../terms/term";
import { Unfollowed } from "../unfollowed";
import { write } from "../terms/formula-text";

const DEEPEST_NESTING = 400;
const MOST_TERMS = 20_000;

const SIGNS = { "-": "neg", "+": "pos", "%": "%" };

type Scope = Place & { variables?: Map<string, Term> };
type TreeOf<Type> = Tree & { type: Type };

const unknown = (text: string, spell: Term["spell"] = () => text): Term =>
  leaf("ref", undefined, printOf(text), spell);

/** One cell's formula, or one element of its result. */
export class Expansion {
  readonly cells: Cells;
  readonly term: Term;
  private count = 0;
  private nesting = 0;

  constructor(
    private readonly reader: Reader,
    search: RadicalSearch,
    private readonly audited: Area,
    element: Place["element"],
  ) {
    const open = (place: Place): Term => this.termOf(place.template.tree, place);
    const template = reader.template(audited)!;
    if (!template.tree) throw new Unfollowed("unparsed");
    this.cells = new Cells(reader, search, audited, open);
    this.term = open({ template, cell: audited, element, trail: [template], beyond: 0 });
  }

  private termOf(tree: Tree | null, scope: Scope, use: Use = "one"): Term {
    if (!tree) return literal(null, "");
    if (++this.count > MOST_TERMS || ++this.nesting > DEEPEST_NESTING) {
      throw new Unfollowed("too long");
    }
    const term = this.build(tree, scope, use);
    this.nesting--;
    return term;
  }

  private build(tree: Tree, scope: Scope, use: Use): Term {
    switch (tree.type) {
      case "Literal":
        return literal(tree.value, tree.raw);
      case "ErrorLiteral":
        return literal(NaN, tree.raw);
      case "ReferenceIdentifier":
        return tree.kind === "name" ? this.name(tree, scope, use) : this.address(tree, scope, use);
      case "CallExpression":
        return this.call(tree, scope);
      case "LetExpression":
        return this.let(tree, scope);
      case "ArrayExpression":
        return this.array(tree, scope, use);
      case "LambdaExpression":
        return unknown("LAMBDA", () => null);
    }
    const { operator, arguments: operands } = tree;
    if (operator === "@") {
      const term = this.termOf(operands[0], scope, "beside");
      return term.op === "ref" ? { ...term, spell: () => `@${write(term)}` } : term;
    }
    // Arithmetic on a range inside SUM or the like is on all of its cells at once.
    const inner = use === "items" && operator !== "#" ? "whole" : use;
    const terms = operands.map((operand) => this.termOf(operand, scope, inner));
    if (operator !== "#")
      return make(terms.length > 1 ? operator : SIGNS[operator as "-"], ...terms);
    const [first] = terms;
    const spill = first.cell && this.reader.spill(first.cell);
    return {
      ...(spill ? this.cells.area(spill, scope, use) : first),
      spell: () => `${write(first)}#`,
    };
  }

  private address(tree: TreeOf<"ReferenceIdentifier">, scope: Scope, use: Use): Term {
    const spell = (): string | null => spelling(this.reader, tree, scope, this.audited);
    const area = areaAt(this.reader, tree, scope);
    if (!area) return unknown(tree.value, spell);
    const term = this.cells.area(area, scope, use);
    return { ...term, spell: () => spell() ?? term.spell!() };
  }

  private name(tree: TreeOf<"ReferenceIdentifier">, scope: Scope, use: Use): Term {
    const name = tree.value.toLowerCase();
    const variable = scope.variables?.get(name);
    if (variable) return variable;
    const spell = (): string | null => spelling(this.reader, tree, scope, this.audited);
    const definition = definitionAt(this.reader, tree.value, scope.cell);
    if (!definition?.template.tree) return unknown(name, spell);
    if (scope.trail.length > 2 * LONGEST_CHAIN) throw new Unfollowed("endless names");
    const inner = {
      ...scope,
      ...definition,
      variables: undefined,
      trail: [...scope.trail, definition.template],
    };
    const term = this.termOf(definition.template.tree, inner, use);
    const respell = (): string | null => spell() ?? term.spell!();
    // A named constant is an input like any other.
    if (term.op === "literal") return leaf("ref", term.value, printOf(name), respell);
    return term.op === "ref" ? { ...term, spell: respell } : reference(term, spell);
  }

  private call(tree: TreeOf<"CallExpression">, scope: Scope): Term {
    const name = calleeOf(tree);
    const named = name && !isFollowed(name) ? definitionAt(this.reader, name, scope.cell) : null;
    const lambda = name ? named?.template.tree : (tree.callee as unknown as Tree);
    const use = takesRanges(name) ? "items" : lambda || isFollowed(name) ? "one" : "whole";
    const args = tree.arguments.map((arg) => this.termOf(arg, scope, use));
    if (lambda?.type !== "LambdaExpression") return make(name, ...args);
    const variables = new Map(named ? [] : scope.variables);
    lambda.params.forEach((it, i) =>
      variables.set(it.name.toLowerCase(), args[i] ?? literal(null, "")),
    );
    const body = this.termOf(lambda.body, { ...scope, ...named, variables });
    const texts = (): string => args.map((arg) => write(arg, [])).join(",");
    return reference(body, () => (name ? `${tree.callee.name}(${texts()})` : null));
  }

  private let(tree: TreeOf<"LetExpression">, outer: Scope): Term {
    const scope = { ...outer, variables: new Map(outer.variables) };
    const args = tree.declarations.flatMap(({ id, init }) => {
      const [binding, means] = [literal(id.name, id.name), this.termOf(init, scope)];
      scope.variables.set(id.name.toLowerCase(), { ...reference(means, binding.spell), binding });
      return [binding, means];
    });
    return make("LET", ...args, this.termOf(tree.body, scope));
  }

  /** Such as the {1,-1} that gives both roots at once. */
  private array({ elements }: TreeOf<"ArrayExpression">, scope: Scope, use: Use): Term {
    const rows = elements.map((row) => row.map((it) => (it as TreeOf<"Literal">).raw).join(","));
    const text = `{${rows.join(";")}}`;
    if (use !== "one") return unknown(text);
    const [down, across] = this.cells.elementOf(scope, rows.length) ?? [0, 0];
    const row = elements[rows.length > 1 ? down : 0];
    const chosen = row?.[row.length > 1 ? across : 0];
    return chosen ? { ...this.termOf(chosen, scope), spell: () => text } : unknown(text);
  }
}
