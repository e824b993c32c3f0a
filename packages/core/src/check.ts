export { createChecks, describeValue, type Checks, type Rules } from './check/checks';
export {
  BOOLEAN,
  FUNCTION,
  hasMethods,
  integer,
  LIMIT,
  OBJECT,
  oneOf,
  RECORD,
  SIGNAL,
  STRING,
  TEXT,
  withMethods,
  type Rule,
} from './check/rules';
