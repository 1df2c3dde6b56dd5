const { renderToString } = require('react-dom/server');
const { elements, entries, forbidLogging } = require('./library.cjs');

forbidLogging();

test('the widgets are found', () => expect(elements.map(([name]) => name)).toContain('LightingCanvas'));

test.each(entries)('%s can be required with no DOM', (id) => expect(Object.keys(require(id))).not.toEqual([]));

test.each(elements)('%s renders on a server', (_, element) => expect(renderToString(element)).toMatch(/^<\w/));
