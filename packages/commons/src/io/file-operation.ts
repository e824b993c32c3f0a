import { Operation } from '../operation/operation';

/** An operation on files, which is waited for when it is stopped so that it leaves none half-made. */
export abstract class FileOperation<Result, Settings extends object> extends Operation<
  Result,
  Settings
> {
  protected override readonly stopTimeout: number = 2000;
}
