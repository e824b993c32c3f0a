// The tests talk to loopback servers, and must not do so through the proxy of whoever runs them.
for (const name of Object.keys(process.env)) {
  if (/^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];
}
