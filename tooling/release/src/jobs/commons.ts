import { Commons } from '@zf/commons';

export async function job(): Promise<unknown> {
  await Commons.factory('io_Write')
    .setFileName('hello.html')
    .setContent('Hello <%= it.name %>')
    .execute();
  let html = '';
  await new Commons({ emailFolder: '.', emailFrom: 'app@example.com' })
    .factory('email')
    .setTransport({ sendMail: (mail: { html: string }) => (html = mail.html) })
    .setTemplate('hello')
    .setParam('name', '<you>')
    .inMail('addTo', 'you@example.com')
    .inMail('setSubject', 'Hello')
    .execute();
  const echoed = await Commons.factory('exec')
    .useCommand(process.execPath)
    .addArgs('-p', '"a; b"')
    .execute();
  return [html, echoed.trim()];
}
