import assert from 'node:assert/strict';
import http from 'node:http';
import path from 'node:path';
import { anyLoopbackPort, newFolder, root, run, serve, sha256, until } from './system.js';

export const key = { 'X-Api-Key': 'dev-key' };
export const rex = path.join(root, 'samples/rex.png');

/** Builds a sample, and gives its assembly. */
export async function buildSample(name) {
  const { stdout } = await run('dotnet', ['build', `samples/${name}`, '-t:Build', '-getProperty:TargetPath']);
  return stdout.trim();
}

let assembly;

export async function startPetstore({ data = newFolder(), env } = {}) {
  assembly ??= await buildSample('petstore');
  const server = await serve('dotnet', [assembly, ...anyLoopbackPort, '--DataDirectory', data, '--Logging:LogLevel:Microsoft.AspNetCore.Hosting', 'Information'], {
    cwd: path.join(root, 'samples/petstore'),
    env: { ASPNETCORE_ENVIRONMENT: 'Development', DOTNET_EnableDiagnostics: '0', ...env },
  });

  return Object.assign(server, {
    data,
    uploads: async () => (await fetch(`${server.url}/pets/1/uploads`)).json(),

    async hashOf({ id }) {
      const response = await fetch(`${server.url}/uploads/${id}`);
      assert.equal(response.status, 200);
      return sha256(Buffer.from(await response.arrayBuffer()));
    },

    /** Posts [name, value] fields and [name, blob, file name] files. */
    post(kind, parts, headers = key) {
      const body = new FormData();
      for (const part of parts) body.append(...part);
      return fetch(`${server.url}/pets/1/${kind}`, { method: 'POST', headers, body });
    },

    /** Sends [name, bytes, file name] files and never ends the last. Gives a function that hangs up and waits for the server to notice. */
    startUpload(kind, files) {
      const route = `/pets/1/${kind}?${crypto.randomUUID()}`;
      const request = http.request(server.url + route, { method: 'POST', headers: { ...key, 'Content-Type': 'multipart/form-data; boundary=edge' } });
      request.on('error', () => { }); // Every such upload is broken off.
      for (const [name, bytes, fileName] of files) {
        request.write(`\r\n--edge\r\nContent-Disposition: form-data; name="${name}"; filename="${fileName}"\r\n\r\n`);
        request.write(bytes);
      }
      return async () => {
        request.destroy();
        await until('the request to end', () => server.log.split('\n').some(line => line.includes('Request finished') && line.includes(route)));
      };
    },
  });
}
