import fc from 'fast-check';

fc.configureGlobal({ seed: 20261221 });

// Chrome has these, and Node 20 does not.
URL.parse ??= (address) => (URL.canParse(address) ? new URL(address) : null);
Map.groupBy ??= (items, keyOf) => {
  const groups = new Map();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
};
Object.groupBy ??= (items, keyOf) => Object.fromEntries(Map.groupBy(items, keyOf));
