// A credential provider that prints the old registry's token would go on doing so, and cargo would send it to the new one.
import { asArray, asStrings, asTable, type Table } from '../common/data.ts';
import type { Problem } from '../common/run/errors.ts';
import { variableFor } from '../registry/cargo-config.ts';
import type { SourceFile } from './read.ts';

/** These keep a token under the registry's name or URL, where `cargo login` replaces it. */
const STORES = /^cargo:(token|wincred|macos-keychain|libsecret|paseto)$/;

const wordsOf = (provider: unknown): string[] =>
  typeof provider === 'string' ? provider.trim().split(/\s+/) : asStrings(provider);

/** The number of the first line that matches `key`, at or after the one that matches `table`. */
function lineOf(text: string, table: RegExp, key: RegExp): number {
  const lines = text.split('\n').map((line) => (/^\s*#/.test(line) ? '' : line));
  const start = lines.findIndex((line) => table.test(line));
  return (
    1 +
    Math.max(
      lines.findIndex((line, at) => at >= start && key.test(line)),
      0,
    )
  );
}

/** `oldNames` are the names that still stand for the old URL. */
export function providerProblems(
  files: readonly SourceFile[],
  tables: ReadonlyMap<SourceFile, Table>,
  oldNames: readonly string[],
  newUrl: string,
): Problem[] {
  const problem = ({ path }: SourceFile, line: number, what: string): Problem => ({
    kind: 'project',
    subject: `${path}:${line}`,
    cause: `${what} may give the old registry's token, which cargo would then send to the new one. Remove that line; or make it give the new token, and set the registry's index to ${newUrl} in the same edit. Then run switch again`,
  });
  return files.flatMap((file) => {
    const config = file.kind === 'config' ? (tables.get(file) ?? {}) : {};
    const commandOf = (provider: unknown): string[] =>
      wordsOf(asTable(config['credential-alias'])[wordsOf(provider).join(' ')] ?? provider);
    const ofRegistries = oldNames.flatMap((name) => {
      const variable = variableFor(['registries', name, 'credential-provider']);
      const inScript =
        file.kind === 'script'
          ? new RegExp(`${variable}["']?[ \\t=:]+["']?([^\\s"']+)`).exec(file.text)?.[1]
          : undefined;
      const [program = 'cargo:token'] = commandOf(
        asTable(asTable(config.registries)[name])['credential-provider'] ?? inScript,
      );
      if (STORES.test(program)) return [];
      const table = new RegExp(`(registries\\.|^\\s*)["']?${name.replace(/\W/g, '\\$&')}["']?\\s*[\\].=]|${variable}`);
      return problem(file, lineOf(file.text, table, /credential[-_]provider/i), `the credential-provider of "${name}"`);
    });
    // A program that is told the URL can tell the registries apart.
    const printsOneToken = asArray(asTable(config.registry)['global-credential-providers'])
      .map(commandOf)
      .some(([program, ...args]) => program === 'cargo:token-from-stdout' && !args.join().includes('{index_url}'));
    const ofAll =
      printsOneToken && oldNames.length > 0
        ? [
            problem(
              file,
              lineOf(file.text, /./, /global-credential-providers/),
              'one of the global-credential-providers',
            ),
          ]
        : [];
    return [...ofRegistries, ...ofAll];
  });
}
