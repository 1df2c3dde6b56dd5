export * from '../../src/course/parts/sets';
