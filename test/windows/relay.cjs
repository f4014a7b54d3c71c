// Runs under wine. Node for Windows cannot open a Unix pipe as a standard stream, but can read and write one as
// a file. So this starts the script in its arguments on Windows pipes, and copies between the two kinds.
const { spawn } = require('node:child_process');
const { createReadStream, writeSync } = require('node:fs');

// Node's streams compare themselves with these, which would open them.
for (const name of ['stdout', 'stderr']) Object.defineProperty(process, name, { value: undefined });

const child = spawn(process.execPath, process.argv.slice(2));
child.stdin.on('error', () => {
  // The script has ended without reading all of its input.
});
createReadStream('', { fd: 0 }).pipe(child.stdin);
child.stdout.on('data', (bytes) => writeSync(1, bytes));
child.stderr.on('data', (bytes) => writeSync(2, bytes));
child.on('close', (exitCode) => process.exit(exitCode ?? 1));
