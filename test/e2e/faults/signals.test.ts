import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { start } from '../../support/program.js';
import { server } from '../../support/server.js';

/** Never answers. `asked` settles when the first request arrives. */
async function silentServer() {
  const silent = await server(() => {});
  return { ...silent, asked: once(silent.instance, 'request') };
}

describe('an interrupted command exits with 128 plus the signal, and gives no verdict', () => {
  it('run', async () => {
    const { url, asked } = await silentServer();
    const { child } = start(['run', '-', '--json', '--base', url], { input: 'GET /a' });
    await asked;
    child.kill('SIGINT');
    expect(await child).toMatchObject({ exitCode: 130, stdout: '', stderr: '' });
  });

  it('run, whose reader has stopped reading', async () => {
    const { url, instance } = await server((request, response) => {
      if (request.url === '/last') instance.emit('last');
      else response.setHeader('content-type', 'text/plain').end('a line of text\n'.repeat(4000));
    });
    const input = `${'GET /long\n'.repeat(20)}GET /last`;
    const { child } = start(['run', '-', '--base', url, '--view', 'wire'], { input, buffer: false });
    child.stdout.pause();
    await once(instance, 'last');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([143, null]);
    child.stdout.destroy();
  });

  it('audit', async () => {
    const { url, asked } = await silentServer();
    const { child } = start(['audit', url]);
    await asked;
    child.kill('SIGHUP');
    expect(await child).toMatchObject({ exitCode: 129, stdout: '', stderr: '' });
  });

  it('build, whose server it stops in the middle of a stage', async () => {
    const { url, asked } = await silentServer();
    const program = `require('http').createServer(() => require('http').get('${url}')).listen(process.env.PORT, '127.0.0.1')`;
    const { child } = start(['build', '--json', '--', process.execPath, '-e', program]);
    await asked;
    child.kill('SIGTERM');
    expect(await child).toMatchObject({ exitCode: 143, stdout: '', stderr: '' });
  });

  it('verify', async () => {
    const { child, sees } = start(['verify']);
    await sees(/^ok/);
    child.kill('SIGINT');
    const { exitCode, stdout, stderr } = await child;
    const others = stdout.split('\n').filter((line) => !line.startsWith('ok '));
    expect([exitCode, others, stderr]).toEqual([130, [], '']);
  });

  it('progress reset, at its question', async () => {
    const { child } = start(['progress', 'reset']);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await child).toMatchObject({ exitCode: 130, stdout: '' });
  });
});

it('counts a signal as the normal end of serve', async () => {
  const { child, sees } = start(['serve', '--port', '0']);
  await sees(/listening on/);
  child.kill('SIGTERM');
  expect(await child).toMatchObject({ exitCode: 0, stderr: '' });
});
