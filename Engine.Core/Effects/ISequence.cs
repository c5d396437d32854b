namespace Cascade.Core.Effects;

/// <summary>An effect that plays an FSEQ file.</summary>
internal interface ISequence
{
    string Path { get; }

    /// <summary>How long each frame lasts.</summary>
    TimeSpan Step { get; }

    bool Loops { get; }

    /// <summary>Reads the path of its music from the file, as it was on the author's computer; null if it names none.</summary>
    /// <exception cref="Reading.BadInputException">The file cannot be read.</exception>
    string? ReadMusicPath();
}
