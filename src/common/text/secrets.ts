// Every secret is registered here when first seen, and all output passes through `redact`.

const HIDDEN = '***';
/** Hiding shorter strings would mangle ordinary words and protect nothing. */
const MIN_LENGTH = 4;

let secrets: string[] = [];
let listener: ((secret: string) => void) | undefined;

/** Lets the Action hand each secret to the runner's own masking. */
export function onSecret(callback: (secret: string) => void): void {
  listener = callback;
}

/** Registers a secret, each of its lines, and the part after a scheme such as `Bearer`. */
export function hide(secret: string): string {
  const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
  for (const part of lines.flatMap((line) => [line, line.replace(/^(?:Bearer|Basic|Token)\s+/i, '')])) {
    if (part === '' || secrets.includes(part)) continue;
    listener?.(part);
    if (part.length >= MIN_LENGTH) secrets = [...secrets, part].sort((a, b) => b.length - a.length);
  }
  return secret;
}

const USERINFO = /(https?:\/\/)([^\s/"]+)(?=@)/gi;

/** Each pattern captures what precedes a credential, then the credential. */
const URL_CREDENTIALS = [
  USERINFO,
  /((?:ssh|socks\w*):\/\/[^\s/:@"]*:)([^\s/"]+)(?=@)/gi,
  /([?&][\w-]*(?:token|key|sig|signature|secret|password|credential|auth)=)([^\s&"#]+)/gi,
];

/** For the places where one vendor's URLs hold a secret. */
export function addUrlSecrets(patterns: readonly RegExp[]): void {
  URL_CREDENTIALS.push(...patterns);
}

/**
 * Whether what stands before the `@` of an http URL is a user's name, as in Bitbucket's and Azure's clone URLs, and
 * no token: it has no password, and is short or stands in the path too. `rest` is what follows it.
 */
export function isUserName(userinfo: string, rest: string): boolean {
  if (userinfo.includes(':') || userinfo === HIDDEN) return false;
  return userinfo.length < 16 || (/^[^\s"]*/.exec(rest)?.[0] ?? '').split('/').includes(userinfo);
}

export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Registers the credentials inside a URL, so that they are also hidden where they turn up alone. */
export function hideUrlCredentials(url: string): string {
  // An unescaped `/`, `?` or `#` in a password breaks the URL, which an error is about to quote.
  const [, password] = /:\/\/[^\s/:@]*:(\S+)@/.exec(url) ?? [];
  if (password && !URL.canParse(url)) hide(password);
  for (const pattern of URL_CREDENTIALS) {
    for (const { 0: whole, 2: credential = '', index } of url.matchAll(pattern)) {
      const secret = credential.slice(credential.indexOf(':') + 1);
      if (secret === HIDDEN || (pattern === USERINFO && isUserName(credential, url.slice(index + whole.length))))
        continue;
      hide(secret);
      hide(percentDecode(secret));
    }
  }
  return url;
}

/** Hides the credentials that the shape of a URL gives away. */
export function redactUrls(text: string): string {
  if (!text.includes('://')) return text;
  return URL_CREDENTIALS.reduce(
    (result, pattern) =>
      result.replace(pattern, (whole: string, head: string, credential: string, at: number) =>
        pattern === USERINFO && isUserName(credential, result.slice(at + whole.length)) ? whole : head + HIDDEN,
      ),
    text,
  );
}

export function redact(text: string): string {
  return secrets.reduce((result, secret) => result.replaceAll(secret, HIDDEN), redactUrls(text));
}

/** For URLs that are stored and compared later. A token as short as `index` is in them by chance, and must stay. */
export function redactForStorage(text: string): string {
  const unmistakable = secrets.filter((secret) => secret.length >= 12);
  return unmistakable.reduce((result, secret) => result.replaceAll(secret, HIDDEN), redactUrls(text));
}

/** Whether a stored text has had a credential taken out. A URL in it then no longer reaches its server. */
export const isRedacted = (text: string): boolean => text.includes(HIDDEN);

/** The environment for child processes, less the variables through which we take secrets. */
export function childEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(INPUT|REGISTRY_BACKUP)_/.test(name)));
}
