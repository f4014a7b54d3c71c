// Runs under wine, whose own taskkill has no /t. This stands in for `taskkill /pid N [/t] /f`.
const { execFileSync } = require('node:child_process');
const { openSync, readFileSync } = require('node:fs');

const args = process.argv.slice(2);
const root = Number(args[args.indexOf('/pid') + 1]);

// Into a file, since the services that wmic starts would hold a pipe open.
const output = openSync('processes.txt', 'w');
execFileSync('wmic', ['process', 'get', 'ParentProcessId,ProcessId'], {
  stdio: ['ignore', output, 'ignore'],
});
const table = readFileSync('processes.txt', 'utf16le');
const processes = Array.from(table.matchAll(/(\d+) +(\d+)/g), ([, parent, pid]) => ({
  parent: Number(parent),
  pid: Number(pid),
}));

function treeOf(pid) {
  const children = processes.filter(({ parent }) => parent === pid);
  return [...children.flatMap((child) => treeOf(child.pid)), pid];
}

// Like the real one, it needs the root alive, and /f for a program with no window.
if (!processes.some(({ pid }) => pid === root) || !args.includes('/f')) process.exit(128);
for (const pid of args.includes('/t') ? treeOf(root) : [root]) {
  try {
    process.kill(pid);
  } catch {
    // It ended with its child.
  }
}
