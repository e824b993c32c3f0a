import { brand, nearest } from '@zf/core';
import { toPath, type PathLike } from '../io/paths';
import type { OperationContext } from '../operation/context';
import { Operation } from '../operation/operation';
import { NETWORK_TIMEOUT, setProcessDefaults, type CommonsOptions } from '../options';
import { deliver } from './deliver';
import { MAIL_METHODS } from './mail-methods';
import { recipientsOf } from './message';
import { checkEmailSettings } from './rules';
import { credentialsOf } from './send';
import type {
  EmailAddress,
  EmailResult,
  EmailSettings,
  EmailTransport,
  EmailView,
  MailCall,
} from './types';

/**
 * `email`: renders a template and sends it. The static defaults hold for the whole process, below
 * an instance's options; `undefined` takes one back.
 */
export class Email extends Operation<EmailResult, EmailSettings> {
  static {
    brand(this, 'CommonsEmail');
  }

  static setDefaultLocale(locale: string | Intl.Locale | undefined): void {
    setProcessDefaults({ locale });
  }

  static setDefaultFolder(emailFolder: PathLike | undefined): void {
    setProcessDefaults({ emailFolder });
  }

  static setDefaultTransport(emailTransport: EmailTransport | undefined): void {
    setProcessDefaults({ emailTransport });
  }

  static setDefaultView(emailView: EmailView | undefined): void {
    setProcessDefaults({ emailView });
  }

  static setDefaultFrom(emailFrom: EmailAddress | undefined): void {
    setProcessDefaults({ emailFrom });
  }

  protected override readonly defaultTimeout: number = NETWORK_TIMEOUT;

  /** `welcome` is the files `welcome.html`, `welcome.txt` and `welcome.subject`, each with or without `.eta`. */
  setTemplate(template: string): this {
    return this.set({ template });
  }

  /** Gives the template `it.<name>`. */
  setParam(name: string, value: unknown): this {
    return this.setParams({ [name]: value });
  }

  setParams(params: Record<string, unknown>): this {
    return this.setEntries('params', params);
  }

  /** Templates are looked for in the folders `de-AT` and `de`, then the default locale's, then the top. */
  setLocale(locale: string | Intl.Locale): this {
    return this.set({ locale });
  }

  setFolder(folder: PathLike): this {
    return this.set({ folder: toPath(folder) });
  }

  setView(view: EmailView): this {
    return this.set({ view });
  }

  setTransport(transport: EmailTransport): this {
    return this.set({ transport });
  }

  /** False lists rejected recipients in the result, with no error unless all were rejected. */
  setFailOnRejected(failOnRejected: boolean): this {
    return this.set({ failOnRejected });
  }

  /** Calls a method of the mail itself: `inMail('addTo', 'ann@example.org', 'Ann')`. */
  inMail(...[method, ...args]: MailCall): this {
    if (!Object.hasOwn(MAIL_METHODS, method)) {
      const methods = Object.keys(MAIL_METHODS);
      const hint = nearest(String(method), methods) ?? `one of ${methods.join(', ')}`;
      return this.refuse('inMail', `inMail has no method ${String(method)}; use ${hint}`);
    }
    if (args[0] === undefined)
      return this.refuse('inMail', `inMail('${method}') was given no value`);
    const { headers, ...others } = MAIL_METHODS[method](
      this.settings,
      ...(args as unknown[] as never[]),
    );
    return headers ? this.setEntries('headers', headers) : this.set(others);
  }

  protected override validate(settings: EmailSettings): void {
    checkEmailSettings(settings);
  }

  protected override secrets(settings: EmailSettings, options: CommonsOptions): string[] {
    return credentialsOf(settings.transport ?? options.emailTransport);
  }

  protected override describe(settings: EmailSettings): Record<string, string | undefined> {
    return { template: settings.template, to: recipientsOf(settings).join(', ') };
  }

  protected override disabledResult(settings: EmailSettings): EmailResult {
    return { messageId: '', accepted: recipientsOf(settings), rejected: [], response: '' };
  }

  protected run(settings: EmailSettings, context: OperationContext): Promise<EmailResult> {
    return deliver(settings, context);
  }
}
