const NAME = 'registry-backup';

/** The Cargo configuration with which an untouched project takes its crates from the backup. */
export function replacementSnippet(
  sources: readonly string[],
  kind: 'registry' | 'local-registry',
  location: string,
  needsToken = false,
): string {
  const urls = sources.length > 0 ? sources : ['<the index URL in your Cargo.lock>'];
  const replaced = urls.map(
    (url, position) =>
      `[source.${NAME}-original${position > 0 ? `-${position + 1}` : ''}]\nregistry = ${JSON.stringify(url)}\nreplace-with = "${NAME}"\n`,
  );
  // Only a `[registries]` entry can have a token.
  const replacement = needsToken
    ? `# Put the token in CARGO_REGISTRIES_REGISTRY_BACKUP_TOKEN.\n[registries.${NAME}]\nindex = ${JSON.stringify(location)}\ncredential-provider = "cargo:token"\n`
    : `[source.${NAME}]\n${kind} = ${JSON.stringify(location)}\n`;
  return [...replaced, replacement].join('\n');
}
