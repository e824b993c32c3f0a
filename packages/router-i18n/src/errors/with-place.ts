import { RouterError } from './router-error';

/** A `RouterError` again, with a message that starts with where it arose. Other errors pass through. */
export function withPlace(error: unknown, place: string, fields: { route?: string } = {}): unknown {
  if (!(error instanceof RouterError)) return error;
  const { code, message, cause, ...details } = error;
  return new RouterError(code, `${place}: ${message}`, { ...details, cause, ...fields });
}
