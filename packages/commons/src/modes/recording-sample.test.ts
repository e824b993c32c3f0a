import { failureOf, PACKAGE } from '../../test/support';
import { Commons } from '../index';

test('a recording of version 1 is replayed', async () => {
  const api = 'https://example.org';
  const http = (path) =>
    Commons.factory('http')
      .setUrl(api + path)
      .setRetries(0);
  const script = async () => {
    const login = await http('/login')
      .setQuery({ apiKey: 'made-up' })
      .setJson({ user: 'ann' })
      .execute();
    expect([login.json(), login.headers.get('content-type')]).toEqual([
      { token: '***', name: 'Zoë' },
      'application/json',
    ]);
    expect(await failureOf(http('/reset'))).toMatchObject({
      code: 'REQUEST_FAILED',
      systemCode: 'ECONNRESET',
    });
    expect([
      ...(await Commons.command`printf ${'\\000\\377'}`.setReturnSubject('bytes').execute()),
    ]).toEqual([0, 255]);
    expect(
      await failureOf(Commons.command`sh -c ${'echo out; echo err >&2; exit 3'}`),
    ).toMatchObject({ exitCode: 3, stdout: 'out\n', stderr: 'err\n' });
    const service = await Commons.command`sh -c ${'echo ready; sleep 9'}`
      .setReturnSubject('all')
      .start();
    await service.waitForLine('ready');
    await service.kill();
    return (await service.result).signal;
  };
  expect(
    await Commons.replay(`${PACKAGE}/samples/v1/recording/calls.json`, script, {
      placeholders: { api },
    }),
  ).toBe('SIGTERM');
});
