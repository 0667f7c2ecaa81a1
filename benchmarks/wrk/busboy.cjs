// The small form on Node, typed and checked as the other servers do it.
const http = require('node:http');
const busboy = require('busboy');

const isReport = (form, fileSize) =>
  form.title === 'Report' && form.author === 'Acme' && form.period === '2026-09' && form.force === 'true' && form.draft === 'false' &&
  Number(form.count) === 12 && Number(form.year) === 2026 && Number(form.price) === 4.25 &&
  form.owner === '6f9619ff-8b86-4011-b42d-00c04fc964ff' && Date.parse(form.day) === Date.UTC(2026, 2, 1) && fileSize === 1024;

const server = http.createServer((request, response) => {
  const form = {};
  let fileSize = 0;
  request.pipe(busboy({ headers: request.headers })
    .on('field', (name, value) => { form[name] = value; })
    .on('file', (_, file) => file.on('data', bytes => { fileSize += bytes.length; }))
    .on('error', () => response.destroy())
    .on('close', () => response.writeHead(isReport(form, fileSize) ? 204 : 400).end()));
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
