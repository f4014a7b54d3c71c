import styles from 'swagger-ui-dist/swagger-ui.css?raw';
import script from 'swagger-ui-dist/swagger-ui-bundle.js?raw';

export const ASSETS = new Map([
  ['viewer.js', { type: 'text/javascript; charset=utf-8', text: script }],
  ['viewer.css', { type: 'text/css; charset=utf-8', text: styles }],
]);
