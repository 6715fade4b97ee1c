import { expect, test } from 'vitest';
import { checkCourse, inCourseOrder } from '../../../src/site/course.ts';

const first = { id: 'data-skipping', data: { order: 1, buildsOn: [] } };
const check = (order: number, buildsOn: string[]) => () =>
  checkCourse([first, { id: 'caching', data: { order, buildsOn } }]);

test('a chapter may build on another', () => {
  expect(check(4, ['data-skipping'])).not.toThrow();
});

test('a slug that is no chapter is named, with the file and the nearest slug', () => {
  expect(check(4, ['data-skiping'])).toThrow(
    'content/chapters/caching.mdx: buildsOn names "data-skiping", but there is no such chapter. The nearest one is "data-skipping".',
  );
});

test('a chapter cannot build on itself', () => {
  expect(check(4, ['caching'])).toThrow('names the chapter itself');
});

test('two chapters cannot share a number', () => {
  expect(check(1, [])).toThrow('order 1 is also the order of "caching"');
});

const parts = [{ title: 'Read less' }, { title: 'Operate' }];
const chapter = (id: string, part: string, order: number) => ({ id, data: { part, order } });

test('a chapter with a high order stays with its part, and the numbers have no gaps', () => {
  const chapters = [chapter('c', 'Operate', 2), chapter('b', 'Read less', 100), chapter('a', 'Read less', 1)];
  expect(inCourseOrder(chapters, parts).map(({ id, data }) => id + data.order)).toEqual(['a1', 'b2', 'c3']);
});

test('a part must have exactly one file', () => {
  expect(() => inCourseOrder([chapter('a', 'Read les', 1)], parts)).toThrow(
    'content/chapters/a.mdx: there is no file in content/parts/ with the title "Read les". The nearest one is "Read less".',
  );
  expect(() => inCourseOrder([], [...parts, parts[1]])).toThrow('two files have the title "Operate"');
});
