import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runTool } from './oracles.js';
import { scratchFolder } from './scratch.js';

/** A port on loopback that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a real nginx on loopback, over HTTP and HTTPS, with each folder under its name. */
export async function startNginx(folders) {
  const home = scratchFolder();
  const [port, securePort] = [await freePort(), await freePort()];
  const [key, certificate, log] = ['key.pem', 'certificate.pem', 'access.log'].map((name) => join(home, name));
  const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'];
  runTool('openssl', ['req', '-x509', '-newkey', 'ed25519', '-nodes', '-keyout', key, '-out', certificate, ...subject]);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${home};`);
  const locations = Object.entries(folders).map(([name, folder]) => `location /${name}/ { alias ${folder}/; }`);
  writeFileSync(
    join(home, 'nginx.conf'),
    `daemon off; master_process off; user ${userInfo().username} ${runTool('id', ['-gn'])};
    pid ${home}/pid; events {} http { ${temporary.join(' ')} log_format sizes '$body_bytes_sent'; access_log ${log} sizes;
    server { listen 127.0.0.1:${port}; listen 127.0.0.1:${securePort} ssl; ssl_protocols TLSv1.3;
    ssl_certificate ${certificate}; ssl_certificate_key ${key}; ${locations.join(' ')} } }`,
  );
  const child = spawn('/usr/sbin/nginx', ['-e', join(home, 'error.log'), '-c', join(home, 'nginx.conf')], {
    stdio: 'ignore',
  });
  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; !(await fetch(url).catch(() => false)); await sleep(50)) {
    if (++tries > 200) throw new Error(`nginx did not start: ${readFileSync(join(home, 'error.log'))}`);
  }
  const sizes = () => sleep(100).then(() => readFileSync(log, 'utf8').trim().split('\n').map(Number));
  return {
    url,
    secureUrl: `https://127.0.0.1:${securePort}`,
    certificate,
    stop: () => child.kill(),
    /** The size of each answer that `work` caused. */
    async traffic(work) {
      const before = (await sizes()).length;
      await work();
      return (await sizes()).slice(before);
    },
  };
}
