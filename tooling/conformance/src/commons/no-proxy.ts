/** Keeps the proxy of whoever runs the tests away from their loopback servers. */
export function clearProxyVariables(): void {
  for (const name of Object.keys(process.env)) {
    if (/^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];
  }
}
