export const HIDDEN = '***';

// Long words count anywhere in a name. Short ones must be its last word, or "monkey" is a secret.
const SECRET_NAME =
  '(?:passw|passphrase|secret|token|credential|authorization|cookie|signature|session)[\\w.-]{0,40}' +
  '|(?:api|access|private)[-_]?key|(?<![a-z])(?:pass|key|auth|sig|jwt)|(?<=[-_?&;])pwd';

const IS_SECRET_NAME = new RegExp(`(?:${SECRET_NAME})$`, 'i');

// In each, the first group stays and the second is the credential.
const CREDENTIALS = [
  /(:\/\/)([^\s/?#]{1,2000})(?=@)/g,
  new RegExp(`((?:${SECRET_NAME})=)("[^"]*"|'[^']*'|[^\\s&;"']+)`, 'gi'),
  new RegExp(`((?:${SECRET_NAME})" ?: ?")([^"]+)`, 'gi'),
  /((?:authorization|cookie|x-[\w-]{0,40}(?:key|token)): *)([^\r\n"']+)/gi,
];

/** Whether a flag, header, variable or query parameter of this name holds a credential. */
export function isSecretName(name: string): boolean {
  return IS_SECRET_NAME.test(name);
}

/** Hides whatever has the shape of a credential. */
export function hideCredentials(text: string): string {
  return CREDENTIALS.reduce((result, shape) => result.replace(shape, `$1${HIDDEN}`), text);
}

/** What `hideCredentials` would hide, so that it can be recognised where it is echoed. */
export function findCredentials(text: string): string[] {
  return CREDENTIALS.flatMap((shape) => Array.from(text.matchAll(shape), (match) => match[2]!));
}

/** Hides known values, also as they are spelt in a URL. */
export function hideSecrets(text: string, secrets: readonly string[]): string {
  return secrets
    .flatMap(spellings)
    .sort((a, b) => b.length - a.length)
    .reduce((result, secret) => result.replaceAll(secret, HIDDEN), text);
}

function spellings(secret: string): string[] {
  if (secret === '') return [];
  const inQuery = new URLSearchParams({ '': secret }).toString().slice(1);
  // Through bytes, as `encodeURIComponent` throws for half a surrogate pair.
  return [secret, inQuery, encodeURIComponent(Buffer.from(secret).toString())];
}
