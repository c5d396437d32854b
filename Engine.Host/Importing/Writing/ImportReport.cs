using Cascade.Core.Reading;

namespace Cascade.Host.Importing.Writing;

/// <summary><c>FirstChannel</c> counts from 1 through the whole show. <c>Fixture</c> is its name in the show, where that differs.</summary>
internal sealed record ImportedModel(string Name, int FirstChannel, int Pixels, string? Fixture = null);

internal sealed record SkippedItem(string Name, string Reason);

/// <summary>What an import took, what it left out, and where the show differs from the original.</summary>
internal sealed class ImportReport
{
    private const int MostNamed = 8;

    private readonly List<(string? Subject, string Text)> notes = [];

    public List<ImportedModel> Models { get; } = [];

    public List<SkippedItem> Skipped { get; } = [];

    /// <summary>Each text once, after the names of the things that it is about.</summary>
    public IReadOnlyList<string> Notes => [.. notes.Distinct().GroupBy(note => note.Text, note => note.Subject).Select(Describe)];

    public void Note(string text) => notes.Add((null, text));

    public void Note(string subject, string text) => notes.Add((subject, text));

    private static string Describe(IGrouping<string, string?> note)
    {
        string[] subjects = [.. note.OfType<string>()];
        string named = string.Join(", ", subjects.Take(MostNamed).Select(Spelling.Quote));
        return subjects.Length == 0 ? note.Key
            : subjects.Length <= MostNamed ? $"{named}: {note.Key}"
            : $"{named} and {subjects.Length - MostNamed} more: {note.Key}";
    }
}
