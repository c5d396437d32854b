using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>
/// Reads top-level keys that belong to another project, such as <c>inputs</c>, and gives null if there is nothing to keep.
/// <paramref name="programme"/> reads the name of a scene or playlist, and gives it as its definition spells it.
/// </summary>
internal delegate object? PartReader(Section show, Kind<string> programme);

/// <summary>What the <see cref="PartReader"/>s made of a show, found by type.</summary>
internal sealed class Parts(IReadOnlyList<object> parts)
{
    public static Parts None { get; } = new([]);

    public IReadOnlyList<object> All => parts;

    public T? Find<T>() where T : class => parts.OfType<T>().FirstOrDefault();
}
