#!/usr/bin/env node
// Starts two petstores behind nginx, on PostgreSQL and SeaweedFS, all on loopback. Ctrl+C stops them and deletes their data.
// Usage: start.mjs [COMMAND...]. With a command it runs that, with the cluster's settings in the environment, and then stops.
// CONFIGURATION picks the build of the sample, Release by default.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stopAll } from './processes.mjs';
import { buildPetstore, environmentWith, startInstance, startNginx, startPostgres, startS3 } from './servers.mjs';

// Under root, PostgreSQL runs as another user, who must reach its folder.
const temp = process.getuid() === 0 ? '/tmp' : os.tmpdir();
const home = fs.mkdtempSync(path.join(temp, 'petstore-cluster-'));
fs.chmodSync(home, 0o711);

function folder(name) {
  fs.mkdirSync(path.join(home, name), 0o700);
  return path.join(home, name);
}

async function stop(exitCode) {
  await stopAll();
  fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  process.exit(exitCode);
}

async function startCluster() {
  const assembly = await buildPetstore(process.env.CONFIGURATION ?? 'Release');
  const { settings: postgresSettings, ...postgres } = await startPostgres(folder('postgres'));
  const { settings: s3Settings, ...s3 } = await startS3(folder('s3'));
  const settings = { ...postgresSettings, ...s3Settings };
  const instances = await Promise.all(['first', 'second'].map(name => startInstance(folder(name), assembly, settings)));
  const nginx = await startNginx(folder('nginx'), instances);
  return { nginx, instances, postgres, s3, settings };
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop(0));

try {
  const cluster = await startCluster();
  const description = path.join(home, 'cluster.json');
  fs.writeFileSync(description, JSON.stringify(cluster, null, 2), { mode: 0o600 });
  console.error(`The petstore is at ${cluster.nginx.url}. Its processes, logs and settings are listed in ${description}`);

  const [program, ...args] = process.argv.slice(2);
  if (program) {
    const env = environmentWith({ ...cluster.settings, PETSTORE_URL: cluster.nginx.url, PETSTORE_INSTANCE_URL: cluster.instances[0].url });
    const [exitCode] = await once(spawn(program, args, { env, stdio: 'inherit' }), 'exit');
    await stop(exitCode ?? 1);
  }
} catch (error) {
  console.error(error.message, error.stdout ?? '');
  await stop(1);
}
