import { createRequire } from 'node:module';

// The machine's own proxy settings must not carry the tests' loopback traffic elsewhere.
for (const name of Object.keys(process.env))
  if (/^(https?|all|no)_proxy$/i.test(name)) delete process.env[name];

// A challenge that varies has its first values, unless a test asks for others.
process.env.RESTDOJO_SEED = '0';

// As in the bundle, React is its production build. Child processes, such as npm, must not inherit the setting.
const require = createRequire(import.meta.url);
const { NODE_ENV } = process.env;
process.env.NODE_ENV = 'production';
for (const name of ['react', 'react/jsx-runtime']) require(name);
const requireFromInk = createRequire(require.resolve('ink'));
for (const name of ['react-reconciler', 'react-reconciler/constants.js', 'scheduler']) requireFromInk(name);
process.env.NODE_ENV = NODE_ENV;
