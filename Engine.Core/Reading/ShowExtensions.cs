namespace Cascade.Core.Reading;

/// <summary>
/// Reads top-level keys that belong to another project, such as <c>inputs</c>, and gives null if there is nothing to keep.
/// <paramref name="programme"/> reads the name of a scene or playlist, and gives it as its definition spells it.
/// </summary>
internal delegate object? ExtensionReader(SectionReader show, ValueParser<string> programme);

/// <summary>What the <see cref="ExtensionReader"/>s made of a show, found by type.</summary>
internal sealed class ShowExtensions(IReadOnlyList<object> parts)
{
    public static ShowExtensions None { get; } = new([]);

    public IReadOnlyList<object> All => parts;

    public T? Find<T>() where T : class => parts.OfType<T>().FirstOrDefault();
}
