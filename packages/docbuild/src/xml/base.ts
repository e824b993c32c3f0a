/** A reference as seen from its file, where an `xml:base` is in force. */
export function rebase(reference: string, base = ''): string {
  return /^([\\/]|[a-z][a-z\d+.-]*:)/i.test(reference) ? reference : base + reference;
}
