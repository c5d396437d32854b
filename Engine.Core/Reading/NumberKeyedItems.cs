namespace Cascade.Core.Reading;

internal static class NumberKeyedItems
{
    /// <summary>Values under numbers, as in <c>{1: a, 5: b}</c>, in rising order. Any error in an entry fails them all.</summary>
    public static ValueParser<KeyValuePair<TKey, T>[]> Parser<TKey, T>(ValueParser<TKey> number, ValueParser<T> item)
        where TKey : notnull => new(new NamedItemsSchema(item.Schema), node =>
        {
            IReadOnlyList<YamlEntry> entries = NestedParsers.AsMapping(node).Entries;
            SortedDictionary<TKey, T> items = [];
            foreach (var (key, value) in entries)
            {
                Located<TKey>? position = key.Read(number);
                if (value.Read(item) is { } read && position is not null && !items.TryAdd(position.Value, read.Value))
                    throw new BadInputException($"{position.Value} is listed twice; give it one value", key.Place);
            }
            return items.Count == entries.Count ? [.. items] : throw BadInputException.AlreadyReported();
        });
}
