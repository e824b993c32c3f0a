import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

test('the ESM and CJS builds in one process share their state and their errors', () => {
  const program = `
    import { createRequire } from 'node:module';
    import * as esm from '@zf/core';
    const cjs = createRequire(process.cwd() + '/')('@zf/core');
    esm.defaultsStore().base.shared.locale = 'de';
    console.log(JSON.stringify({
      twoCopies: esm.ZfError !== cjs.ZfError,
      oneState: esm.sharedState('test/v1', () => ({})) === cjs.sharedState('test/v1', () => ({})),
      locale: cjs.resolveOptions('io', {}).locale,
      scoped: esm.sharedScope('scope/v1').run(7, () => cjs.sharedScope('scope/v1').getStore()),
      cjsIsEsm: new cjs.ZfError('A', 'a') instanceof esm.ZfError,
      esmIsCjs: new esm.TextError('UNDECODABLE', 'a') instanceof cjs.TextError,
      sibling: new esm.TextError('UNDECODABLE', 'a') instanceof cjs.DefaultsError,
    }));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({
    twoCopies: true,
    oneState: true,
    locale: 'de',
    scoped: 7,
    cjsIsEsm: true,
    esmIsCjs: true,
    sibling: false,
  });
});
