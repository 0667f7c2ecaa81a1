// The sample of a contracts library, a server and a client.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { anyLoopbackPort, newFile, newFolder, run, serve } from './support/system.js';

test('A server and a client share the types of a contracts library, and what is not overridden answers 501', async t => {
  const built = newFolder();
  for (const project of ['Server', 'Client']) await run('dotnet', ['build', `samples/layered/${project}`, '-o', path.join(built, project)]);
  const server = await serve(path.join(built, 'Server/Notes.Server'), anyLoopbackPort);
  t.after(server.kill);
  const add = () => run(path.join(built, 'Client/Notes.Client'), [server.url, 'Rex', newFile('rex.txt', 'woof')]);

  assert.equal((await add()).stdout, "Stored 'Rex' with 4 bytes.\n");
  await assert.rejects(add(), /That title is taken/);
  const unhandled = await fetch(`${server.url}/notes/Rex`, { method: 'DELETE' });
  assert.deepEqual([unhandled.status, (await unhandled.json()).title], [501, 'Not Implemented']);
});
