namespace Cascade.Core.Reading;

/// <summary>A spot in a file. Lines and columns count from 1.</summary>
internal readonly record struct FilePosition(string File, int Line = 1, int Column = 1)
{
    public override string ToString() => $"{File}:{Line}:{Column}";
}

/// <summary>A value, and where it was written, for errors that show only once other values are known.</summary>
internal sealed record Located<T>(T Value, FilePosition Place);

/// <summary>What is wrong at a place, and what to write instead.</summary>
internal sealed record Diagnostic(FilePosition Place, string Message)
{
    public string AsWarning => $"{Place}: warning: {Message}";

    public override string ToString() => $"{Place}: {Message}";
}
