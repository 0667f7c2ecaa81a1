// Follows docs/getting-started.md outside the checkout, with the page's own commands and files.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { block, shell } from './support/manual.js';
import { MiB, anyLoopbackPort, newFile, newFolder, root, run, serve, sha256, until } from './support/system.js';

const step = holding => block('docs/getting-started.md', holding);
const home = newFolder();
const app = path.join(home, 'MyApp');
const report = randomBytes(2 * MiB);
// A cache of its own, so that no earlier package of the same version stands in for the one under test.
const ownCache = { NUGET_PACKAGES: newFolder() };

/** A git repository of the working tree, so that uncommitted changes are tested too. */
async function snapshot() {
  const origin = newFolder();
  const git = (...args) => run('git', ['--git-dir', origin, '--work-tree', root, '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args]);
  await run('git', ['init', '--bare', origin]);
  await git('add', '--all');
  await git('commit', '--message', 'Snapshot');
  return pathToFileURL(origin).href;
}

before(async () => {
  await shell(step('git clone').replace('<repository-url>', await snapshot()), home);
  await shell('git -C MultipartGen remote set-url origin https://git.example/team/MultipartGen.git', home);
  await shell(step('dotnet pack'), home);
  newFile('reports.yaml', step('# reports.yaml'), app);
  newFile('report.xlsx', report, home);
});

/** Builds the app afresh, starts it, and checks that the page's curl call stores the report. */
async function doMainJob(t, { project, program = step('app.Run()'), env = ownCache }) {
  for (const leftover of ['bin', 'obj', 'archive']) fs.rmSync(path.join(app, leftover), { recursive: true, force: true });
  newFile('MyApp.csproj', project, app);
  newFile('Program.cs', program, app);
  const { stdout } = await run('dotnet', ['build', '-o', 'bin/app'], { cwd: app, env });
  assert.doesNotMatch(stdout, /warning (?!NU)/);
  const server = await serve(path.join(app, 'bin/app/MyApp'), anyLoopbackPort, { cwd: app });
  t.after(server.kill);
  const call = step('curl ').replace('http://localhost:5000', server.url);

  assert.deepEqual(JSON.parse(await shell(call, home)), { period: '2023-09', size: report.length });
  assert.equal(sha256(fs.readFileSync(path.join(app, 'archive/2023-09'))), sha256(report));
  return { call, get: async route => (await fetch(server.url + route)).text() };
}

const withRoutes = routes => step('app.Run()').replace('app.Run();', `${routes}\napp.Run();`);

test('An app on the packed packages takes an upload, and refuses a bad one as the page shows', async t => {
  const { call } = await doMainJob(t, { project: step('<PackageReference') });

  const refusal = await shell(call.replace('-F period=2023-09 -F force=true', '-F force=maybe'), home);
  assert.deepEqual(JSON.parse(refusal), JSON.parse(step('"errors"')));
});

test('dotnet watch serves the new spec after an edit to it, or to a file that it refers to', async t => {
  const watched = path.join(home, 'Watched');
  fs.mkdirSync(watched);
  newFile('MyApp.csproj', step('<PackageReference'), watched);
  newFile('Program.cs', step('app.Run()'), watched);
  const spec = step('# reports.yaml').replace(/period: \{ type: string, pattern.*/, 'period: { $ref: period.yaml }');
  newFile('reports.yaml', spec, watched);
  newFile('period.yaml', '{ type: string, maxLength: 4 }', watched);

  // In a process group of its own, so that the app ends with it.
  const env = { ...process.env, ...ownCache, ASPNETCORE_URLS: anyLoopbackPort[1], DOTNET_WATCH_SUPPRESS_BROWSER_REFRESH: '1' };
  const watch = spawn('dotnet', ['watch', '--non-interactive', '--disable-build-servers'], { cwd: watched, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  t.after(() => process.kill(-watch.pid, 'SIGKILL'));
  let log = '';
  for (const output of [watch.stdout, watch.stderr]) output.on('data', text => log += text);
  const answers = (status, starts) => until(`start ${starts} of the app to answer ${status}`, async () => {
    const url = [...log.matchAll(/listening on: (http:\S+)\s/g)][starts - 1]?.[1];
    const body = new FormData();
    body.set('file', new Blob(['a']));
    body.set('period', '2023-09');
    return url && (await fetch(`${url}/reports`, { method: 'POST', body })).status === status;
  }).catch(error => assert.fail(error.message + log));

  await answers(400, 1);
  await until('the watcher', () => log.includes('Waiting for changes'));
  newFile('period.yaml', '{ type: string, maxLength: 7 }', watched);
  await answers(201, 2);
  newFile('reports.yaml', spec.replace('[file, period]', '[file, period, force]'), watched);
  await answers(400, 3);
});

test('An OpenApiReference that nothing handles says what to write, and a switch that lacks a case names it', async () => {
  const caller = path.join(home, 'Caller');
  fs.mkdirSync(caller);
  newFile('MyApp.csproj', step('<PackageReference').replace('<OpenApiSpec', '<OpenApiReference Include="old.json" /><OpenApiSpec'), caller);
  newFile('reports.yaml', step('# reports.yaml'), caller);
  newFile('Program.cs', `using static MyApp.Reports.UploadReportResponse;
    int All(MyApp.Reports.UploadReportResponse response) => response switch { Created => 1, Conflict => 2 };
    int Some(MyApp.Reports.UploadReportResponse response) => response switch { Created => 1 };
    return All(new Conflict()) + Some(new Conflict());`, caller);

  const { stdout } = await run('dotnet', ['build'], { cwd: caller, env: ownCache });

  assert.match(stdout, /warning MPG0016: .*<OpenApiSpec Include="old.json"/);
  assert.match(stdout, /Program.cs\(3,\d+\): warning MPG0100: .*UploadReportResponse.Conflict/);
  assert.doesNotMatch(stdout, /Program.cs\(2,/);
});

test('The packages have a readme, an icon, tags, symbols and the address of their repository', async () => {
  const restored = newFolder();
  newFile('MyApp.csproj', step('<PackageReference').replace('../feed', path.join(home, 'feed')), restored);
  await run('dotnet', ['restore'], { cwd: restored, env: ownCache });

  for (const id of ['MultipartGen', 'MultipartGen.AspNetCore']) {
    const folder = path.join(ownCache.NUGET_PACKAGES, id.toLowerCase(), '0.1.0');
    const manifest = fs.readFileSync(path.join(folder, `${id.toLowerCase()}.nuspec`), 'utf8');
    for (const kind of ['readme', 'icon']) assert.ok(fs.existsSync(path.join(folder, manifest.match(`<${kind}>(.+)<`)[1])));
    assert.match(manifest, /<tags>openapi /);
    assert.match(manifest, /<repository type="git" url="https:\/\/git.example\/team\/MultipartGen.git".* commit="\w{40}"/);
    assert.ok(fs.existsSync(path.join(home, 'feed', `${id}.0.1.0.snupkg`)));
  }
  assert.ok(fs.existsSync(path.join(ownCache.NUGET_PACKAGES, 'multipartgen/0.1.0/analyzers/dotnet/cs/MultipartGen.CodeFixes.dll')));
});

test('The packages work on .NET 8', async t => {
  const { get } = await doMainJob(t, {
    // It brings its runtime, which the SDK lacks.
    project: step('<PackageReference').replace('net10.0</TargetFramework>', 'net8.0</TargetFramework><SelfContained>true</SelfContained>'),
    program: withRoutes('app.MapGet("/runtime", () => Environment.Version.Major);'),
  });

  assert.equal(await get('/runtime'), '8');
});

test('The packages work beside Microsoft.AspNetCore.OpenApi and an analyzer that ships Microsoft.OpenApi 3 and SharpYaml 3', async t => {
  fs.cpSync(path.join(root, 'tests/EndToEnd/Rival'), path.join(home, 'Rival'), { recursive: true });
  await shell('dotnet pack Rival -o feed', home);

  const { get } = await doMainJob(t, {
    project: step('<PackageReference').replace('<OpenApiSpec', `
      <PackageReference Include="Microsoft.AspNetCore.OpenApi" Version="10.0.12" />
      <PackageReference Include="MultipartGen.Tests.Rival" Version="1.0.0" />
      <OpenApiSpec`),
    program: withRoutes('app.MapOpenApi();\napp.MapGet("/rival", () => RivalVersions.Text);').replace('var app =', 'builder.Services.AddOpenApi();\nvar app ='),
  });

  assert.equal(await get('/rival'), 'Microsoft.OpenApi 3, SharpYaml 3');
  assert.ok('/rival' in JSON.parse(await get('/openapi/v1.json')).paths);
});

test('The packed generator loads in Roslyn 4.8, which compiles its output with no warning', async () => {
  const specs = ['cases', 'forms', 'openapi31', 'parameters', 'shapes', 'swagger2'].map(name => path.join(root, `tests/Runtime.Tests/Specs/${name}.yaml`));

  const { stdout } = await run('dotnet', ['run', '--project', 'tests/EndToEnd/OldCompiler', '--', path.join(home, 'feed'), ...specs]);

  assert.equal(stdout, 'Roslyn 4.8 compiled 6 clients\n');
});

test('An app with a project reference into a clone takes an upload', async t => {
  // The clone must do without what packing left in it.
  await shell('git clean -dfx', path.join(home, 'MultipartGen'));

  await doMainJob(t, { project: step('<ProjectReference'), env: {} });
});
