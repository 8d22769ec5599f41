// A developer's own proxy and passwords are kept from the tests, and from the programs that they start.
for (const name of Object.keys(process.env)) if (/^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];
process.env.NETRC = '/dev/null';
