export { widthOf as default } from '../../src/render/width.ts';
