// CARGO_REGISTRIES_<NAME>_INDEX in Dockerfiles, workflows and scripts, and the mentions that are left to a person.
import { hide } from '../common/text/secrets.ts';
import { variableFor } from '../registry/cargo-config.ts';
import type { Move, Names } from './move.ts';

// Each pattern must stay linear, since a line can be megabytes of hex. So one that starts with a run of characters
// starts only where that run does.
const URL = /(?<![\w+])[\w+]+:\/\/(?:\$\{\w+\}|[^\s"'`<>\\;,)\]}])+/g;
/** What leads from a variable to its value in a shell, a Dockerfile, a Makefile, YAML, JSON or a pod's spec. */
const BECOMES = /["']?\]?(?:[ \t]*(?:(?::-|[:?]?=|[:,])[ \t]*)?(?:[>|]-?\s+)?|\s+value:[ \t]*)\\?["']?/;
const ASSIGNMENT = new RegExp(`(CARGO_REGISTRIES_(\\w{1,200})_INDEX${BECOMES.source})(${URL.source})`, 'g');

const DEFAULT = new RegExp(`(CARGO_REGISTRY_DEFAULT${BECOMES.source})([\\w-]+)`, 'g');

const variableOf = (name: string, key: string): string => variableFor(['registries', name, key]);

/** The registries that a text sets through variables, by the lower-case form of their name. */
export function registriesSetIn(text: string): [name: string, url: string][] {
  return [...text.matchAll(ASSIGNMENT)].map(([, , name = '', url = '']) => [name.toLowerCase(), url]);
}

export function switchScript(text: string, move: Move, { from, to }: Names): string {
  const moved = text.replace(ASSIGNMENT, (whole, head, _, url) => (move.isOldUrl(url) ? head + move.newUrl : whole));
  if (to === undefined) return moved;
  const variables = [...from].map((name) => variableOf(name, 'index'));
  const withDefault = moved.replace(DEFAULT, (whole, head, name) => (from.has(name) ? head + to : whole));
  // A workflow's variable or secret keeps its name, since it is defined outside the repository.
  return withDefault.replace(/(?<!\b(?:vars|secrets)\.)\bCARGO_REGISTRIES_\w{1,200}_INDEX\b/g, (name) =>
    variables.includes(name) ? variableOf(to, 'index') : name,
  );
}

/** A diff shows whole lines, and a token may be in one. */
export function hideTokensIn(text: string): void {
  for (const [, token = ''] of text.matchAll(
    /(?:token|secret|password)\w{0,200}["']?[ \t]{0,200}[=: ][ \t]{0,200}["']?(?:Bearer |Basic )?([^\s"'$]{8,})/gi,
  ))
    hide(token);
}

export interface Mention {
  line: number;
  what: string;
}

/** The name as a value, a list item or a key, as in a Makefile, YAML or Bazel; not as a word in a sentence, or part of a path. */
const asValue = (name: string): string =>
  `^(?!\\s*#).*(?:[=:,([]\\s*|:-|["']|registries\\.)${name}(?=\\s*(?:$|#)|["',:)\\]};]|\\.(?:index|token))|^\\s*(?:- +${name}\\s*$|["']?${name}["']?:|(?:ENV|ARG) +\\w+ +${name}\\s*$|for +\\w+ +in +(?:[\\w-]+ +)*${name}(?=[\\s;]|$))`;

/** What a text, once switched, still says of the old registry. */
export function mentionsIn(text: string, isScript: boolean, move: Move, { from, to }: Names): Mention[] {
  const names = [...from];
  const gone = to === undefined ? [] : names.filter((name) => name !== to);
  const byName = gone
    .map((name) => name.replace(/\W/g, '\\$&'))
    .map(
      (name) =>
        new RegExp(
          `(--registry["']?(?:\\)\\.arg\\(|[=,\\s\\\\]+)|\\bregistry\\s*=\\s*)["']?${name}(?![\\w-])${isScript ? `|${asValue(name)}` : ''}`,
        ),
    );
  const whatOf = (line: string): string | undefined => {
    if (line.match(URL)?.some((url) => move.isOldAddress(url.replace(/(?<![.:}])[.:}]+$/, ''))))
      return "the old registry's URL";
    const token = names.map((name) => variableOf(name, 'token')).find((variable) => line.includes(variable));
    if (token) return `${token}, which needs the new registry's token${gone.length > 0 ? ' and name' : ''}`;
    const index = names.map((name) => variableOf(to ?? name, 'index')).find((variable) => line.includes(variable));
    if (index && /_INDEX["']?\s*[=:]\s*["']?\$/.test(line) && !line.includes(move.newUrl))
      return `${index}, whose value is set elsewhere`;
    const hasName =
      byName.some((pattern) => pattern.test(line)) ||
      gone.some((name) =>
        ['index', 'credential-provider', 'protocol'].some((key) => line.includes(variableOf(name, key))),
      );
    return hasName ? "the registry's old name" : undefined;
  };
  const lines = text.split(/\r\n?|\n/);
  return lines.flatMap((own, at) => {
    // The flag's value may be on the line after it.
    const line = /--registry["',\s\\]*$/.test(lines[at - 1] ?? '') ? `--registry ${own.trim()}` : own;
    const what = (/:\/\/|registr/i.test(line) || gone.some((name) => line.includes(name))) && whatOf(line);
    return what ? { line: at + 1, what } : [];
  });
}
