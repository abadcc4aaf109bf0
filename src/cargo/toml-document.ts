// A TOML file that people wrote: its keys and strings can be changed, and every other byte stays.
import { type AST, parseTOML } from 'toml-eslint-parser';
import { type TomlPath, tomlString } from './toml-edit.ts';

type Range = readonly [number, number];

export interface Edits {
  /** Each gives the new text, or undefined to keep the old. A key's path ends with the key itself. */
  key?(path: TomlPath, key: string): string | undefined;
  value?(path: TomlPath, value: string): string | undefined;
  /** Whether to take out this table or key with all that is below it. */
  removes?(path: TomlPath): boolean;
}

class Editor {
  readonly changes: { range: Range; text: string }[] = [];
  readonly #text: string;
  readonly #edits: Edits;

  constructor(text: string, edits: Edits) {
    this.#text = text;
    this.#edits = edits;
  }

  /** Removes the whole lines of a node, and for a table the blank line after it. */
  #remove(node: AST.TOMLTable | AST.TOMLKeyValue): void {
    if (node.parent.type === 'TOMLInlineTable') throw new Error('a key in an inline table has to go');
    const [start, end] = node.range;
    const tail = node.type === 'TOMLTable' ? /^.*(\r?\n){0,2}/ : /^.*(\r?\n)?/;
    const length = tail.exec(this.#text.slice(end))?.[0].length ?? 0;
    this.changes.push({ range: [this.#text.lastIndexOf('\n', start) + 1, end + length], text: '' });
  }

  #quote(range: Range, value: string): void {
    this.changes.push({ range, text: tomlString(value, this.#text[range[0]] === "'") });
  }

  #entry(node: AST.TOMLTable | AST.TOMLKeyValue, parent: TomlPath): void {
    const names = node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
    const paths = names.map((_, at) => [...parent, ...names.slice(0, at + 1)]);
    if (paths.some((path) => this.#edits.removes?.(path))) {
      this.#remove(node);
      return;
    }
    for (const [at, key] of node.key.keys.entries()) {
      const renamed = this.#edits.key?.(paths[at] as TomlPath, names[at] as string);
      if (renamed === undefined) continue;
      if (key.type === 'TOMLBare' && /^[\w-]+$/.test(renamed)) this.changes.push({ range: key.range, text: renamed });
      else this.#quote(key.range, renamed);
    }
    if (node.type === 'TOMLTable') this.entries(node.body, node.resolvedKey);
    else this.#value(node.value, [...parent, ...names]);
  }

  #value(node: AST.TOMLContentNode, path: TomlPath): void {
    if (node.type === 'TOMLInlineTable') this.entries(node.body, path);
    else if (node.type === 'TOMLArray')
      for (const [at, item] of node.elements.entries()) this.#value(item, [...path, at]);
    else if (node.kind === 'string') {
      const value = this.#edits.value?.(path, node.value);
      if (value !== undefined && value !== node.value) this.#quote(node.range, value);
    }
  }

  entries(nodes: readonly (AST.TOMLTable | AST.TOMLKeyValue)[], path: TomlPath): void {
    for (const node of nodes) this.#entry(node, path);
  }
}

export function editToml(text: string, edits: Edits): string {
  const editor = new Editor(text, edits);
  editor.entries(parseTOML(text, { tomlVersion: 'latest' }).body[0].body, []);
  return editor.changes.reduceRight(
    (result, { range, text: next }) => result.slice(0, range[0]) + next + result.slice(range[1]),
    text,
  );
}
