namespace Cascade.Core.Reading;

/// <summary>Thrown by any parser. The message says what is wrong and what to write, in lower case and without a final stop.</summary>
internal sealed class BadInputException(string message, FilePosition? place = null) : Exception(message)
{
    /// <summary>Null means the value that was being read.</summary>
    public FilePosition? Place { get; } = place;

    /// <inheritdoc cref="Diagnostics.ReportMissing"/>
    public bool IsAboutMissing { get; init; }

    /// <summary>The show is right, but a file that it names is missing or damaged.</summary>
    public bool IsAboutAsset { get; init; }

    /// <summary>Gives up on a value whose own errors have been reported.</summary>
    public static BadInputException AlreadyReported() => new("");
}
