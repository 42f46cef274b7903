// Walks one file, offers each use to its rewrite, and declares the variables that the rewrites ask for.
import { type TS, ts } from "../compiler.js";
import type { Names } from "../names.js";
import type { Use } from "../resolve/uses.js";
import { block, declareTemporaries, isBoundary, name } from "../syntax.js";
import type { Context, Outcome, Rewrite } from "./context.js";
import { forEach } from "./for-each.js";
import { forOf } from "./for-of.js";
import { obstacleTo } from "./guard.js";
import { inlineCall } from "./inline-call.js";
import { ProbeMemos } from "./one-probe.js";
import { read } from "./read.js";
import { update } from "./update.js";

const REWRITES: readonly Rewrite[] = [forOf, forEach, read, update, inlineCall];

// V8 does not optimize a function of more than 60 KB of bytecode. These keep what is added to one under a third of it.
const REWRITES_PER_FUNCTION = 64;
const PROBES_PER_FUNCTION = 24;

/** Where in the emitted code the walk is. */
interface Place {
  /** Those of the enclosing statement. Unset where no statement of the same function encloses the code. */
  readonly temporaries: string[] | undefined;
  readonly inLoop: boolean;
  readonly plain: boolean;
  /** What the enclosing function has left. */
  readonly budget: { rewrites: number; probes: number };
}

export interface RewriterOptions {
  readonly uses: readonly Use[];
  readonly names: Names;
  /** Expressions to wrap whether or not rewrites are on: the classes at construction sites. */
  readonly wraps: ReadonlyMap<TS.Node, (visited: TS.Expression) => TS.Expression>;
  report(use: Use, outcome: Outcome): void;
}

function functionPlace(plain: boolean): Place {
  return {
    temporaries: undefined,
    inLoop: false,
    plain,
    budget: { rewrites: REWRITES_PER_FUNCTION, probes: PROBES_PER_FUNCTION },
  };
}

export class Rewriter implements Context {
  readonly names: Names;
  readonly memos: ProbeMemos;
  private readonly claims = new Map<TS.Node, { use: Use; rewrite: Rewrite }>();
  /** The nodes on the way to something that may change. The rest of the file is never entered. */
  private readonly paths = new Set<TS.Node>();
  private place = functionPlace(false);

  constructor(
    private readonly transformation: TS.TransformationContext,
    private readonly options: RewriterOptions,
  ) {
    this.names = options.names;
    this.memos = new ProbeMemos(new Map(options.uses.map((use) => [use.site, use])));
    for (const use of options.uses) {
      const rewrite = REWRITES.find((candidate) => candidate.claim(use) !== undefined);
      if (rewrite !== undefined) this.claims.set(rewrite.claim(use)!, { use, rewrite });
    }
    for (const target of [...this.claims.keys(), ...options.wraps.keys()]) {
      for (let node = target; node !== undefined && !this.paths.has(node); node = node.parent) this.paths.add(node);
    }
  }

  get inLoop(): boolean {
    return this.place.inLoop;
  }

  temporary(hint: string): TS.Identifier {
    const text = this.names.fresh(hint);
    this.place.temporaries!.push(text);
    return name(text);
  }

  takeProbe(): boolean {
    return this.place.budget.probes-- > 0;
  }

  visitPlain<T extends TS.Node>(node: T): T {
    return this.within({ plain: true }, () => this.visit(node));
  }

  visitLoopBody(body: TS.Statement | TS.Expression): TS.Statement {
    const statements = this.within({ inLoop: true }, () =>
      this.statement(() =>
        ts.isExpression(body) ? ts.factory.createExpressionStatement(this.visit(body)) : this.visit(body),
      ),
    );
    return statements.length === 1 ? statements[0] : block(statements);
  }

  visit<T extends TS.Node>(node: T): T {
    const original = ts.getOriginalNode(node);
    // An earlier transformer's nodes are on no path, but may hold the user's.
    if (!this.paths.has(original) && original.pos >= 0) return node;
    const result = this.rewrite(node, original) ?? this.visitChildren(node);
    return (this.options.wraps.get(original)?.(result as TS.Expression) ?? result) as T;
  }

  private rewrite(node: TS.Node, original: TS.Node): TS.Node | undefined {
    const claim = this.claims.get(original);
    if (claim === undefined || this.place.plain) return undefined;
    const { use, rewrite } = claim;
    const declined = obstacleTo(use) ?? this.obstacleHere(node === original);
    const outcome = declined === undefined ? rewrite.apply(use, node, this) : { declined };
    this.options.report(use, outcome);
    if (!("code" in outcome)) return undefined;
    this.place.budget.rewrites--;
    ts.setSourceMapRange(outcome.code, node);
    return ts.isStatement(node) ? ts.setCommentRange(outcome.code, node) : outcome.code;
  }

  private obstacleHere(isUntouched: boolean): string | undefined {
    if (!isUntouched) return "another transformer has changed it";
    if (this.place.temporaries === undefined)
      return "it is in a parameter or class member, where no variable can be declared";
    return this.place.budget.rewrites > 0 ? undefined : `its function already has ${REWRITES_PER_FUNCTION} rewrites`;
  }

  private visitChildren(node: TS.Node): TS.Node {
    const hasStatements =
      ts.isSourceFile(node) || ts.isBlock(node) || ts.isModuleBlock(node) || ts.isCaseOrDefaultClause(node);
    const visitChild = (child: TS.Node): TS.VisitResult<TS.Node> => {
      if (hasStatements && ts.isStatement(child)) return this.statement(() => this.visit(child));
      if (ts.isArrowFunction(node) && child === node.body && ts.isExpression(child)) return this.arrowBody(child);
      const repeats = ts.isIterationStatement(node, false) && !runsOnce(node, child);
      return repeats ? this.within({ inLoop: true }, () => this.visit(child)) : this.visit(child);
    };
    const opensFunction = isBoundary(node) || ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node);
    return this.within(opensFunction ? functionPlace(this.place.plain) : {}, () =>
      ts.visitEachChild(node, visitChild, this.transformation),
    );
  }

  private arrowBody(body: TS.Expression): TS.ConciseBody {
    const statements = this.statement(() => ts.factory.createReturnStatement(this.visit(body)));
    return statements.length === 1 ? (statements[0] as TS.ReturnStatement).expression! : block(statements);
  }

  /** The statement that `build` makes, after a declaration of its temporaries. */
  private statement(build: () => TS.Statement): TS.Statement[] {
    const temporaries: string[] = [];
    const built = this.within({ temporaries }, build);
    return [...declareTemporaries(temporaries), built];
  }

  private within<T>(change: Partial<Place>, run: () => T): T {
    const outer = this.place;
    this.place = { ...outer, ...change };
    const result = run();
    this.place = outer;
    return result;
  }
}

function runsOnce(loop: TS.IterationStatement, child: TS.Node): boolean {
  if (ts.isForStatement(loop)) return child === loop.initializer;
  return (ts.isForOfStatement(loop) || ts.isForInStatement(loop)) && child === loop.expression;
}
