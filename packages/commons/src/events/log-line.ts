import { escapeTerminal, type Logger } from '@zf/core';
import type { Change, CommonsEvent } from './events';
import { label } from './subject';

const MAX_LISTED_CHANGES = 5;

/** Keeps text from forging a second entry, or steering the terminal that shows the log. */
export function oneLine(text: string): string {
  return escapeTerminal(text).replace(/\r?\n/g, '\\n');
}

/** The level and text with which an event is logged. Null for those that are too many to log. */
export function logLine(event: CommonsEvent): [level: keyof Logger, text: string] | null {
  const subject = label(event);
  const mocked = event.mocked ? ' (mocked)' : '';
  const time = `${Math.round(event.duration)} ms${mocked}`;
  switch (event.type) {
    case 'start':
      return ['debug', `${subject}: started${mocked}`];
    case 'retry':
      return ['warn', `${subject}: ${event.reason}; trying again in ${event.delay} ms`];
    case 'success':
      return ['info', `${subject}: done in ${time}${listChanges(event.changes)}`];
    case 'failure': {
      const reason = event.error.message.replace(`${subject}: `, '');
      return ['error', `${subject}: failed after ${time}: ${reason}`];
    }
    default:
      return null;
  }
}

function listChanges(changes: readonly Change[]): string {
  const listed = changes.slice(0, MAX_LISTED_CHANGES);
  const more = changes.length - listed.length;
  const text = listed.map(({ action, target }) => `; ${action} ${target}`).join('');
  return more > 0 ? `${text}; and ${more} more` : text;
}
