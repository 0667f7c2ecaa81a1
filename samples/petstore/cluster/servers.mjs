// The servers of the cluster. Each keeps all that it writes in the folder that it is given.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { find, freePort, run, start, waitFor } from './processes.mjs';

const sample = fileURLToPath(new URL('..', import.meta.url));

function postgresFolder() {
  const debian = '/usr/lib/postgresql';
  const versions = fs.existsSync(debian) ? fs.readdirSync(debian) : [];
  const initdb = find('initdb', ...versions.map(version => path.join(debian, version, 'bin')));
  return path.dirname(fs.realpathSync(initdb));
}

export async function startPostgres(folder) {
  const programs = postgresFolder();
  const password = randomUUID();
  const passwordFile = path.join(folder, 'password');
  fs.writeFileSync(passwordFile, password);
  // PostgreSQL does not run as root.
  const nobody = 65534;
  const user = process.getuid() === 0 ? { uid: nobody, gid: nobody } : {};
  if (user.uid) [folder, passwordFile].forEach(owned => fs.chownSync(owned, nobody, nobody));

  const data = path.join(folder, 'data');
  const settings = ['--username=petstore', '--auth=scram-sha-256', `--pwfile=${passwordFile}`, '--encoding=UTF8', '--no-locale', '--no-sync'];
  await run(path.join(programs, 'initdb'), [...settings, data], { cwd: folder, ...user });
  const port = await freePort();
  const args = ['-D', data, '-h', '127.0.0.1', '-p', port, '-k', ''];
  // SIGQUIT also ends its children.
  const server = await start(path.join(programs, 'postgres'), args, { port, log: path.join(folder, 'log'), stopWith: 'SIGQUIT', cwd: folder, ...user });
  await waitFor('PostgreSQL', () => fs.readFileSync(server.log, 'utf8').includes('ready to accept connections'));
  const connection = `Host=127.0.0.1;Port=${port};Database=postgres;Username=petstore;Password=${password};GSS Encryption Mode=Disable`;
  return { ...server, settings: { ConnectionStrings__Postgres: connection } };
}

/** Sends a signed request to the bucket that some settings name, and gives the answer's body. */
export async function askS3(settings, method, target = '') {
  const { stdout } = await run('curl', [
    '--silent', '--fail-with-body', '--noproxy', '*', '--max-time', '60', '--request', method,
    '--aws-sigv4', `aws:amz:${settings.AWS_REGION}:s3`, '--user', `${settings.AWS_ACCESS_KEY_ID}:${settings.AWS_SECRET_ACCESS_KEY}`,
    '--header', 'x-amz-content-sha256: UNSIGNED-PAYLOAD', `${settings.S3__ServiceUrl}/${settings.S3__Bucket}${target}`,
  ]);
  return stdout;
}

/** SeaweedFS, with one bucket and keys that are made up here. */
export async function startS3(folder) {
  const credentials = { accessKey: 'petstore', secretKey: randomUUID() };
  const identities = path.join(folder, 'identities.json');
  fs.writeFileSync(identities, JSON.stringify({ identities: [{ name: 'petstore', credentials: [credentials], actions: ['Admin', 'Read', 'Write', 'List'] }] }));

  const port = await freePort();
  const args = [
    `-logdir=${folder}`, 'server', `-dir=${folder}`, '-ip=127.0.0.1', '-ip.bind=127.0.0.1', '-master.telemetry=false', '-master.peers=none',
    '-master.volumeSizeLimitMB=1024', '-volume.max=64', '-volume.minFreeSpace=100MiB', `-filer.localSocket=${folder}/filer.sock`,
    '-s3', `-s3.port=${port}`, `-s3.config=${identities}`, '-s3.port.iceberg=0', `-s3.localSocket=${folder}/s3.sock`,
  ];
  for (const name of ['master.port', 'master.port.grpc', 'volume.port', 'volume.port.grpc', 'filer.port', 'filer.port.grpc', 's3.port.grpc']) {
    args.push(`-${name}=${await freePort()}`);
  }
  const server = await start(find('weed'), args, { port, log: path.join(folder, 'log'), cwd: folder, env: { HOME: folder, TMPDIR: folder } });

  const settings = {
    S3__Bucket: 'pets',
    S3__ServiceUrl: `http://127.0.0.1:${port}`,
    AWS_ACCESS_KEY_ID: credentials.accessKey,
    AWS_SECRET_ACCESS_KEY: credentials.secretKey,
    AWS_REGION: 'us-east-1',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  await askS3(settings, 'PUT');
  return { ...server, settings };
}

/** Gives the sample's assembly. */
export async function buildPetstore(configuration) {
  const { stdout } = await run('dotnet', ['build', sample, '-c', configuration, '-t:Build', '-getProperty:TargetPath']);
  return stdout.trim();
}

/** The environment with some settings, and without any real AWS account that it names. */
export function environmentWith(settings) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('AWS_'));
  return { ...Object.fromEntries(inherited), ...settings };
}

export async function startInstance(folder, assembly, settings) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = environmentWith({ ...settings, ASPNETCORE_ENVIRONMENT: 'Development', TMPDIR: folder });
  return { ...await start('dotnet', [assembly, '--urls', url], { port, log: path.join(folder, 'log'), cwd: sample, env }), url };
}

export async function startNginx(folder, instances) {
  const port = await freePort();
  const config = path.join(folder, 'nginx.conf');
  const template = fs.readFileSync(new URL('nginx.conf', import.meta.url), 'utf8');
  fs.writeFileSync(config, template.replace('@FIRST@', instances[0].port).replace('@SECOND@', instances[1].port).replace('@PORT@', port));
  const args = ['-p', folder, '-c', config, '-e', 'stderr'];
  // As root it looks up a user for its workers, though it starts none, and the default may not exist.
  if (process.getuid() === 0) args.push('-g', 'user root;');
  const server = await start(find('nginx', '/usr/sbin'), args, { port, log: path.join(folder, 'log') });
  return { ...server, url: `http://127.0.0.1:${port}`, folder };
}
