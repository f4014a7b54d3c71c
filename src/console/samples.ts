/** One pixel. */
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==';

/** Files that lessons can upload, since a lesson may not read the disk. */
export const SAMPLE_FILES = new Map<string, () => Uint8Array>([
  ['sample/notes.txt', () => Buffer.from('Order more lanterns.\n')],
  ['sample/prices.csv', () => Buffer.from('id,price\n1,2499\n2,450\n')],
  ['sample/photo.png', () => Buffer.from(PNG, 'base64')],
  ['sample/fake.png', () => Buffer.from('<script>alert("not a picture")</script>\n')],
  ['sample/page.html', () => Buffer.from('<h1>Sale</h1>\n')],
  ['sample/latin1.txt', () => Buffer.from('Crème brûlée\n', 'latin1')],
  ['sample/latin1.json', () => Buffer.from('{"name":"Crème jug","price":700}', 'latin1')],
  ['sample/huge.txt', () => Buffer.alloc(11 * 1024 * 1024, 'a')],
]);
