// A report as people read it. The CLI prints a view as text, and the Action as a job summary.

export interface Section {
  title: string;
  items: string[];
  /** The items are the point of the run, so a terminal shows them all. */
  whole?: boolean;
}

export interface View {
  /** A few words that say whether all is well. */
  verdict: string;
  facts: [label: string, value: string | number | undefined][];
  sections: Section[];
  /** A dry run: its reader is about to decide, so a terminal ends with the warnings and the verdict. */
  decides?: boolean;
  /** The verdict says what to do next, so in a terminal it comes last. */
  endsWithVerdict?: boolean;
  /** Nothing failed, but all is not well. */
  isNotice?: boolean;
  diff?: string | undefined;
  /** Cargo configuration to copy. */
  snippet?: string;
}

/** What a dry run's report says of itself. */
export const untried = (dryRun: boolean): View['facts'][number] => [
  'Not tried',
  dryRun ? 'whether it may write there. A login that may only read passes a dry run' : undefined,
];

export const SNIPPET_INTRO = "To build from it, add this to a project's .cargo/config.toml:";

/** The view as lines of text. Long lists are cut, unless they are the point. */
export function textOf(
  { verdict, facts, sections, decides, endsWithVerdict, diff }: View,
  most: number,
  warnings: readonly string[] = [],
): string[] {
  const width = Math.max(0, ...facts.map(([label]) => label.length)) + 1;
  const changes = diff?.trimEnd().split(/\r?\n/) ?? [];
  const lists = sections.flatMap(({ title, items, whole }) => {
    const shown = whole ? items : items.slice(0, most);
    return [
      `${title}:`,
      ...shown.map((item) => `  ${item}`),
      ...(shown.length < items.length ? [`  and ${items.length - shown.length} more`] : []),
    ];
  });
  const rows = facts.map(([label, value]) => `${`${label}:`.padEnd(width)} ${value}`);
  if (endsWithVerdict) return [...lists, ...rows, verdict];
  if (!decides) return [...changes, ...lists, verdict, ...rows.map((row) => `  ${row}`)];
  return [
    ...changes,
    ...lists,
    ...rows,
    ...(warnings.length > 0 ? ['Warnings:'] : []),
    ...warnings.map((text) => `  ${text}`),
    verdict,
  ];
}
