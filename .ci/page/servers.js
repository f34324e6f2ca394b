// The servers under test, all on free loopback ports.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { fileURLToPath } from 'node:url';

const java = process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin/java` : 'java';

/** Serves a jar that lies beside this file. */
export function serve(jar, token) {
  const path = fileURLToPath(new URL(jar, import.meta.url));
  const server = spawn(java, ['-jar', path, 'serve', '--port', '0'], { env: { ...process.env, AEVUM_TOKEN: token } });
  return new Promise((resolve, reject) => {
    let said = '';
    const hear = (text) => {
      said += text;
      const [, url] = /(http:\S+)\n/.exec(said) ?? [];
      if (url) {
        resolve({ url: `${url}/`, stop: () => server.kill() });
      }
    };
    server.stdout.on('data', hear);
    server.stderr.on('data', hear);
    server.on('exit', () => reject(new Error(said)));
  });
}

/** Shows a server under a prefix, and nowhere else. */
export async function behind(prefix, { url }) {
  const proxy = createServer((asked, reply) => {
    if (!asked.url.startsWith(prefix)) {
      reply.writeHead(404).end();
      return;
    }
    const onward = request(url + asked.url.slice(prefix.length), { method: asked.method, headers: asked.headers });
    onward.on('response', (answer) => answer.pipe(reply.writeHead(answer.statusCode, answer.headers)));
    onward.on('error', () => reply.writeHead(502).end('<h1>Bad Gateway</h1>'));
    asked.pipe(onward);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${proxy.address().port}${prefix}`, stop: () => proxy.close() };
}
