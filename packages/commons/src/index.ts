export { Commons } from './commons';
export { CommonsError, type CommonsErrorCode } from './commons-error';
export { Email } from './email/email';
export type {
  EmailAddress,
  EmailAttachment,
  EmailResult,
  EmailTemplate,
  EmailTransport,
  EmailView,
} from './email/types';
export type { CommonsEvent, Listener } from './events/events';
export { Exec } from './exec/exec';
export type { ExecResult, OutputVariable } from './exec/types';
export { HttpResponse } from './http/response';
export type { Mock, MockCall } from './mocks/types';
export type { OperationContext } from './operation/context';
export { Operation } from './operation/operation';
export type { CommonsOptions } from './options';
export type { Operations } from './plugins/built-in';
export type { PluginLoader } from './plugins/plugin-loader';

// The operations' types are exported so that a user's declarations can name them.
export type { Http } from './http/http';
export type { IoChmod } from './io/chmod';
export type { IoCopy } from './io/copy';
export type { IoDelete } from './io/delete';
export type { IoMkdir } from './io/mkdir';
export type { IoMove } from './io/move';
export type { IoRead } from './io/read';
export type { IoWrite } from './io/write';
