import { Compiler, isText, Names, nodes, type SyntaxNode } from "./syntax.ts";

/** A tag or a `{{ }}` of a theme file. The line counts from 1. */
export interface Position {
  file: string;
  line?: number;
  column?: number;
}

const STATEMENTS =
  /^(Output|If|IfAsync|For|AsyncEach|AsyncAll|Set|Switch|Include|Import|FromImport|Extends)$/;
/** Expressions that run statements, and so move the cursor. */
const DETOURS = /^(FunCall|Capture)$/;

const quote = JSON.stringify;

/**
 * Makes each file and block a function that returns its HTML, where Nunjucks chains callbacks.
 * The code keeps a cursor, because Nunjucks loses the place of an error in a block, a macro or a filter.
 */
export class PlainCompiler extends Compiler {
  readonly positions: Position[] = [];
  /** Code that stands before the parentheses around each call of another file or block. */
  protected readonly delegate: string = "";
  readonly #file: string;

  constructor(file: string) {
    super(file, true);
    this.#file = file;
  }

  override compile(node: SyntaxNode, names?: Names): void {
    if (STATEMENTS.test(node.typename) && !isText(node)) {
      this.positions.push({ file: this.#file, line: node.lineno + 1, column: node.colno });
      this._emitLine(`cursor.at = positions[${this.positions.length - 1}];`);
    }
    if (!DETOURS.test(node.typename)) return super.compile(node, names);
    this._emit("returnTo(cursor.at, ");
    super.compile(node, names);
    this._emit(")");
  }

  compileRoot(root: SyntaxNode): void {
    this._emitLine("var holder, blocks = {};");
    this.#emitFunction("root", () => this._compileChildren(root, new Names()));
    const seen = new Set<string>();
    for (const { name, body } of root.findAll(nodes.Block)) {
      if (seen.has(name.value)) throw new Error(`Block "${name.value}" defined more than once.`);
      seen.add(name.value);
      this.#emitFunction(`b_${name.value}`, () => {
        this._emitLine("frame = frame.push(true);");
        this.compile(body, new Names());
      });
      this._emitLine(`blocks[${quote(name.value)}] = b_${name.value};`);
    }
    this._emitLine("return { root, blocks };");
  }

  compileExtends({ template }: SyntaxNode, names: Names): void {
    this._emit("parent = env.getTemplate(");
    this._compileExpression(template, names);
    this._emitLine(`, ${quote(this.#file)}, true);`);
    this._emitLine("context.addBlocks(parent.blocks);");
  }

  /** In a file that extends another, the parent decides where a block goes. */
  compileBlock({ name }: SyntaxNode): void {
    const html = this.#call(`context.getBlock(${quote(name.value)})`);
    this._emitLine(`if (!parent) ${this.buffer} += ${html};`);
  }

  compileSuper({ blockName, symbol }: SyntaxNode, names: Names): void {
    const html = this.#call(`context.getSuper(${quote(blockName.value)}, b_${blockName.value})`);
    this._emitLine(`var ${symbol.value} = runtime.markSafe(${html});`);
    names.set(symbol.value, symbol.value);
  }

  compileInclude({ template, ignoreMissing }: SyntaxNode, names: Names): void {
    this._emit(`${this.buffer} += ${this.delegate}(env.include(`);
    this._compileExpression(template, names);
    this._emitLine(`, ${quote(this.#file)}, ${Boolean(ignoreMissing)}, context, frame));`);
  }

  compileImport(node: SyntaxNode, names: Names): void {
    this.#emitBinding(node.target.value, this.#emitImport(node, names), names);
  }

  compileFromImport(node: SyntaxNode, names: Names): void {
    const exported = this.#emitImport(node, names);
    for (const item of node.names.children) {
      const { key = item, value } = item as unknown as { key?: SyntaxNode; value: SyntaxNode };
      const alias = item.typename === "Pair" ? value : item;
      this.#emitBinding(alias.value, `runtime.imported(${exported}, ${quote(key.value)})`, names);
    }
  }

  // Any loop or condition can wait here, so Nunjucks' tags for that are the usual ones.
  compileAsyncEach(node: SyntaxNode, names: Names): void {
    this.compileFor(node, names);
  }

  compileAsyncAll(node: SyntaxNode, names: Names): void {
    this.compileFor(node, names);
  }

  compileIfAsync(node: SyntaxNode, names: Names): void {
    this.compileIf(node, names);
  }

  /** Each `a.b` is read where it stands, and once: many of an entry's members are worked out as they are read. */
  compileLookupVal({ target, val }: SyntaxNode, names: Names): void {
    this._emit("runtime.member(holder = (");
    this._compileExpression(target, names);
    this._emit("), holder?.[");
    this._compileExpression(val, names);
    this._emit("])");
  }

  compileOutput({ children }: SyntaxNode, names: Names): void {
    for (const child of children) {
      this._emit(`${this.buffer} += ${child.typename === "TemplateData" ? "" : "runtime.print"}(`);
      this.compile(child, names);
      this._emitLine(");");
    }
  }

  /** One object, in place of seven assignments by path on each turn of a loop. */
  _emitLoopBindings(_node: SyntaxNode, _list: string, at: string, length: string): void {
    const place = `index: ${at} + 1, index0: ${at}, revindex: ${length} - ${at}, revindex0: ${length} - ${at} - 1`;
    this._emitLine(
      `frame.set("loop", { ${place}, first: ${at} === 0, last: ${at} === ${length} - 1, length: ${length} });`,
    );
  }

  #call(render: string): string {
    return `${this.delegate}(${render}(context, frame))`;
  }

  #emitFunction(name: string, emitBody: () => void): void {
    this.buffer = "output";
    this._emitLine(`function ${name}(context, frame) {`);
    // Nunjucks' code for a call assigns `lineno` and `colno`.
    this._emitLine('var output = "", parent, lineno, colno;');
    emitBody();
    this._emitLine(`return parent ? ${this.#call("parent.root")} : output;\n}`);
  }

  /** Returns the variable that holds what the file exports. */
  #emitImport({ template, withContext }: SyntaxNode, names: Names): string {
    const exported = this._tmpid();
    this._emit(`var ${exported} = returnTo(cursor.at, ${this.delegate}(env.getTemplate(`);
    this._compileExpression(template, names);
    const around = withContext ? "context.getVariables(), frame" : "";
    this._emitLine(`, ${quote(this.#file)}, false).getExported(${around})));`);
    return exported;
  }

  #emitBinding(name: string, value: string, names: Names): void {
    const variable = this._tmpid();
    names.set(name, variable);
    this._emitLine(`var ${variable} = ${value};`);
    this._emitLine(`${names.parent ? "frame.set" : "context.setVariable"}(${quote(name)}, ${variable});`);
  }
}
