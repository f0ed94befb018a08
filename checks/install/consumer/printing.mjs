// What this prints must not change when it is minified.
import * as impl from '@rich-collections/impl';
import { samplesOf } from './samples.cjs';

for (const [name, holding] of samplesOf(impl)) {
  const value = holding(1);
  console.log(name, impl.isCollection(value), impl.isRecord(value), value);
}
