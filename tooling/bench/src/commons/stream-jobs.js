// One job in a plain Node process: `node stream-jobs.js JOB CONTENDER SOURCE TARGET`. It prints what that cost.
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';

const [job, contender, source, target] = process.argv.slice(2);

async function countCharacters(lines) {
  let characters = 0;
  for await (const line of lines) characters += line.length + 1;
  return characters;
}

async function saveWithGot(got, options) {
  await pipeline(got.stream(source), fs.createWriteStream(`${target}.tmp`, options));
  fs.renameSync(`${target}.tmp`, target);
  return fs.statSync(target).size;
}

const putting = ({ Commons }) => Commons.factory('http').setUrl(target).setMethod('PUT');
const answerOf = async (http) => Number((await http.execute()).text());

/** Each is given its library, and gives the number of bytes or characters that it moved. */
const JOBS = {
  lines: {
    '@zf/commons': ({ Commons }) => countCharacters(Commons.command`cat ${source}`.lines()),
    execa: ({ execa }) => countCharacters(execa({ buffer: false })`cat ${source}`),
  },
  download: {
    async '@zf/commons'({ Commons }) {
      await Commons.factory('http').setUrl(source).setDownloadFile(target).execute();
      return fs.statSync(target).size;
    },
    got: ({ default: got }) => saveWithGot(got, { flush: true }),
    'got, not flushed': ({ default: got }) => saveWithGot(got, {}),
  },
  upload: {
    '@zf/commons, a file': (library) => answerOf(putting(library).setBodyFile(source)),
    '@zf/commons, a stream': (library) =>
      answerOf(putting(library).setBody(fs.createReadStream(source))),
    async '@zf/commons, a form'(library) {
      const form = new FormData();
      form.set('file', await fs.openAsBlob(source));
      return answerOf(putting(library).setForm(form));
    },
    got: async ({ default: got }) =>
      Number(await got.put(target, { body: fs.createReadStream(source) }).text()),
  },
};

const library = await import(contender.split(',')[0]);
const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
const size = await JOBS[job][contender](library);
const [wallMs, { user, system }] = [performance.now() - start, process.cpuUsage(cpuBefore)];
const peakMb = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ size, wallMs, cpuMs: (user + system) / 1000, peakMb }));
