// The process that Typst runs in. The compiler blocks its thread, so it gets a worker, and the main
// thread is left to pass messages on and to end the process when the parent has gone.
import { parentPort, Worker, type MessagePort } from 'node:worker_threads';
import { messageOf } from '@zf/core';
import { DocbuildError } from '../../../support/errors/docbuild-error';
import { Compiler } from './compiler';
import type { Reply, Request } from './typst';

function relay(): void {
  const worker = new Worker(new URL(import.meta.url));
  worker.on('message', (reply: Reply) => process.send?.(reply));
  process.on('message', (request) => worker.postMessage(request));
  // An ordinary exit would wait for the compiler.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl-C reaches both processes, and the parent decides what it means.
  process.on('SIGINT', () => {});
}

function serve(port: MessagePort): void {
  const compiler = new Compiler();
  const answer = async ({ method, args }: Request): Promise<Reply> => {
    try {
      return { value: await Reflect.apply(compiler[method], compiler, args) };
    } catch (error) {
      const code = error instanceof DocbuildError ? error.code : 'COMMAND_FAILED';
      return { error: { code, message: messageOf(error) } };
    }
  };
  port.on('message', (request: Request) => {
    void answer(request).then((reply) => port.postMessage(reply));
  });
}

if (parentPort) serve(parentPort);
else relay();
