import { showCommand } from './display';

test.each([
  ['tool --password ab --port 1', 'tool --password *** --port 1'],
  ['tool --api-key=a,b', 'tool --api-key=***'],
  ['curl -u ann:ab', 'curl -u ann:***'],
  ['mysql -pab db', 'mysql -p*** db'],
  ['docker login -p ab', 'docker login -p ***'],
  ['mkdir -p a', 'mkdir -p a'],
  ['docker login --password-stdin --quiet', 'docker login --password-stdin --quiet'],
])('%s is shown as %s', (command, shown) => {
  expect(showCommand([command.split(' ')])).toBe(shown);
});
