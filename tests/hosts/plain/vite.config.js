export default { build: { rolldownOptions: { input: 'parity.html' } } };
