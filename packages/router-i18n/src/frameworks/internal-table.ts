import type { RouteSet } from '../resolve/route-set';
import { Table } from '../route/table';
import { NO_WORDS } from '../words/words';

const tables = new WeakMap<RouteSet, Table>();

/** The routes as a framework sees them: their common patterns, in message ids and without a prefix. */
export function internalTableOf(routes: RouteSet): Table {
  let table = tables.get(routes);
  if (table?.routes.length !== routes.all.length) {
    table = new Table(
      routes.all.map(({ definition }) => definition),
      NO_WORDS,
      '',
    );
    tables.set(routes, table);
  }
  return table;
}
