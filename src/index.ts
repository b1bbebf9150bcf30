// The library. Every name exported here is a promise to other people's programs.
export * from './library/core.ts';
export * from './library/export.ts';
export * from './library/import.ts';
export * from './library/layout.ts';
export * from './library/sight.ts';
export * from './library/surface.ts';
export * from './library/survey.ts';
