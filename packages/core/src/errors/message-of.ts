/** The message of whatever was thrown, which may come from another realm or be no error at all. */
export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === 'string' ? message : String(error);
}
