/**
 * Commands, HTTP requests, files and mail for scripts, with mocks, dry runs and recordings to test them.
 *
 * @example
 * ```ts
 * import { Commons } from '@zf/commons';
 *
 * const commit = await Commons.command`git rev-parse HEAD`.execute();
 * await Commons.factory('io_Write').setFileName('REVISION').setContent(commit).execute();
 * ```
 *
 * @packageDocumentation
 */
export { Commons } from './commons';
export { Email } from './email/email';
export type { EmailAttachment, EmailReply, EmailResult } from './email/types';
export type { CommonsEvent, Listener } from './events/events';
export { Exec } from './exec/exec';
export type { ExecHandle, ExecReply, ExecResult, OutputVariable } from './exec/types';
export { HttpResponse } from './http/response';
export type { HttpReply } from './http/types';
export type { FileInfo } from './io/file-info';
export type { Mock, MockCall } from './mocks/types';
export type { PlannedChange } from './modes/dry-run';
export { Operation } from './operation/operation';
export type { EmailAddress, EmailTemplate, EmailTransport, EmailView } from './options/email-types';
export type { CommonsOptions } from './options/options';
export type { Operations } from './plugins/built-in';
export type { OperationContext } from './plugins/context';
export type { PluginLoader } from './plugins/plugin-loader';
export { CommonsError, type CommonsErrorCode } from './support/commons-error';

// The operations' types are exported so that a user's declarations can name them.
export type { Http } from './http/http';
export type { IoChmod } from './io/chmod';
export type { IoCopy } from './io/copy';
export type { IoDelete } from './io/delete';
export type { IoList } from './io/list';
export type { IoMkdir } from './io/mkdir';
export type { IoMove } from './io/move';
export type { IoRead } from './io/read';
export type { IoStat } from './io/stat';
export type { IoSymlink } from './io/symlink';
export type { IoWrite } from './io/write';
