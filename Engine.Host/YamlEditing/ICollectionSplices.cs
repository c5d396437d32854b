namespace Cascade.Host.YamlEditing;

/// <summary>Works out how the text of one mapping or list changes. A key is given as it is to be written, and is null in a list.</summary>
internal interface ICollectionSplices
{
    Splice[] Insert(int index, string? key, YamlFragment value);

    Splice[] Replace(int index, YamlFragment value);

    Splice[] Remove(int index);

    /// <summary>
    /// Sets of ranges, each with one range for every item from first to last, whose texts change places when the items do.
    /// </summary>
    IEnumerable<Range[]> MovingParts(int first, int last);
}
