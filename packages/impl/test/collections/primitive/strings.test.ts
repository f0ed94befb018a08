import { CharLists, IllegalArgumentError, IntLists, Strings } from '@rich-collections/impl';

it.each(['', 'hello', 'a😀b', '\ud83d', '\ude00\ud83dx', 'é😀\0'.repeat(50)])('lists the text %j', (text) => {
  const points = Array.from(text, (character) => character.codePointAt(0)!);
  expect(Strings.asChars(text)).toStrictEqual(CharLists.immutable.withAll(text.split('')));
  expect(Strings.asCodePoints(text)).toStrictEqual(IntLists.immutable.withAll(points));
  expect(Strings.asChars(text).newWith('!').makeString('')).toBe(`${text}!`);
  expect(Strings.asCodePoints(text).toArray()).toEqual(points);
});

it.each([[undefined], [null], [12], [['a']]])('refuses %p', (notText) => {
  expect(() => Strings.asChars(notText as never)).toThrow(IllegalArgumentError);
  expect(() => Strings.asCodePoints(notText as never)).toThrow('Expected a string');
});
