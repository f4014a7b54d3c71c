// Stops a Node that is too old, before anything else can crash in it. Its syntax must stay readable to Node 12.
const MIN_MAJOR = 20;
const MIN_MINOR = 19;

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if (major < MIN_MAJOR || (major === MIN_MAJOR && minor < MIN_MINOR)) {
  console.error(
    `restdojo needs Node ${MIN_MAJOR}.${MIN_MINOR} or later, and this is Node ${process.versions.node}. Install a newer one from https://nodejs.org, then try again.`,
  );
  process.exit(1);
}
