import { existsSync } from 'node:fs';
import { UsageError } from '../../common/run/errors.ts';
import { hide } from '../../common/text/secrets.ts';

// The user's encryption keys: reading them from a secret, and refusing what was surely not meant as one.

/** `wasEmpty` marks a key that was given with no value, as an unset secret is. `fault` is why it could not be read. */
export type Keys = readonly string[] & { wasEmpty?: boolean; fault?: UsageError };

const SHORT_PASSPHRASE = 16;
const remedyWith = (fileFlag: string): string =>
  `Give the key's text, which is the AGE-SECRET-KEY-1... line from age-keygen or a long random passphrase; the CLI also takes ${fileFlag} FILE`;

export function isIdentity(key: string): boolean {
  return key.startsWith('AGE-SECRET-KEY-');
}

/** The keys in a secret: age identities or passphrases, one a line. The first encrypts; any of them decrypts. */
export function parseKeys(secret: string): string[] {
  const keysBy = (lineEnd: RegExp): string[] => {
    const lines = secret.split(lineEnd).map((line) => line.trim());
    // A file from age-keygen has comments, but a passphrase may start with anything.
    return lines.filter((line) => line !== '' && !(line.startsWith('#') && lines.some(isIdentity)));
  };
  const keys = keysBy(/[\r\n]/);
  for (const key of keys) {
    hide(key);
    if (/^age1[a-z0-9]{50,}$/.test(key))
      throw new Error('it is a public key, and reading the backup needs the AGE-SECRET-KEY-1... line');
    if (/^AGE-/i.test(key) && !/^AGE-SECRET-KEY-(PQ-)?1[A-Z0-9]{58}$/.test(key))
      throw new Error('it is not a whole AGE-SECRET-KEY-1... line');
  }
  // Earlier releases took lines that end in a lone CR for one passphrase, and what they encrypted must still open.
  return [...keys, ...keysBy(/\n/).filter((key) => key.includes('\r') && !isIdentity(key))];
}

/** A random passphrase can have slashes too, so a path shows by where it starts or how it ends. */
const PATH =
  /^(~|\.\.?|[A-Z]:|\/(run|home|root|etc|var|tmp|mnt|opt|srv|usr|Users)|\.?(secret|key)s?)[/\\]|^(\S+|.*[/\\].*)\.(txt|key|age|pem|secret)$/i;
const VARIABLE = /^(\$([A-Z][A-Z\d_]*|[a-z_]*key[a-z_]*)|\$\{.*\}|\$\(.*\)|%\w+%|(secrets|vars|env)\.\w+)$/;

function mistakeIn(key: string): string | undefined {
  if (key.includes('AGE-SECRET-KEY-')) return 'it has other text around the identity';
  if (/^#(\s|created:|public key:)/i.test(key)) return 'it starts with a comment, which would be the passphrase';
  if (key.startsWith('-----BEGIN')) return 'it is a PEM or OpenSSH key, whose first line would be the passphrase';
  if (/\bage1[a-z0-9]{50}|^(ssh|ecdsa)-[\w-]+ AAAA/.test(key)) return 'it is a public key, which is no secret';
  if (VARIABLE.test(key)) return "it is a variable's name, not its value";
  return PATH.test(key) || existsSync(key) ? "it is a file's name, and that name would be the passphrase" : undefined;
}

/** Call it before the first key encrypts anything. What an odd key encrypted earlier must still open with it. */
export function checkNewKey(
  keys: Keys,
  what: string,
  warn: (message: string) => void,
  fileFlag = '--encryption-key-file',
): void {
  const [key] = keys;
  const remedy = remedyWith(fileFlag);
  if (keys.wasEmpty)
    throw new UsageError(
      `refusing to make ${what} unencrypted: the encryption key is given, but is empty, as an unset secret is`,
      `${remedy}. If no encryption is meant, leave the key out`,
    );
  if (key === undefined || isIdentity(key)) return;
  const mistake = mistakeIn(key);
  if (mistake) throw new UsageError(`cannot encrypt ${what} with this key: ${mistake}`, remedy);
  if (key.length < SHORT_PASSPHRASE)
    warn(
      `the encryption key is a passphrase of under ${SHORT_PASSPHRASE} characters, which whoever gets ${what} can guess. Prefer an identity from age-keygen.`,
    );
}
