import { Lists } from '@rich-collections/impl';

const delays = Lists.mutable.with(40, 0, 25);
console.log(
  delays
    .select((delay) => delay > 15)
    .collect((delay) => delay * 60)
    .makeString(),
);
