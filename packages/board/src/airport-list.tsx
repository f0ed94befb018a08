import { SortKeys, type ImmutableBag } from '@rich-collections/impl';
import { memo, type ReactNode } from 'react';
import { useRenderMark } from './use-render-mark.js';

type Choose = (airport: string | undefined) => void;

interface ItemProps {
  airport: string;
  count: number;
  isChosen: boolean;
  choose: Choose;
}

const AirportItem = memo(function AirportItem({ airport, count, isChosen, choose }: ItemProps): ReactNode {
  return (
    <button
      ref={useRenderMark<HTMLButtonElement>()}
      data-airport={airport}
      aria-pressed={isChosen}
      onClick={() => choose(isChosen ? undefined : airport)}
    >
      <b>{airport}</b> <span className="muted">{count}</span>
    </button>
  );
});

interface ListProps {
  counts: ImmutableBag<string>;
  chosen: string | undefined;
  choose: Choose;
}

/** Most edits change no count. The selector then gives the same bag, and `memo` skips the whole list. */
export const AirportList = memo(function AirportList({ counts, chosen, choose }: ListProps): ReactNode {
  // The chosen airport stays when it has no flight left, so that it can be let go.
  const airports = counts.toImmutableSet().newWithAll(chosen === undefined ? [] : [chosen]);
  return (
    <nav aria-label="Airports">
      {airports
        .toImmutableSortedListBy((airport) => [SortKeys.descending(counts.occurrencesOf(airport)), airport])
        .collect((airport) => (
          <AirportItem
            key={airport}
            airport={airport}
            count={counts.occurrencesOf(airport)}
            isChosen={airport === chosen}
            choose={choose}
          />
        ))}
    </nav>
  );
});
