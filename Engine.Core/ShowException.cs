using Cascade.Core.Reading;

namespace Cascade.Core;

/// <summary>
/// A show cannot be played. The message has a line for each error: <c>file:line:column: what is wrong and what to write</c>.
/// </summary>
public sealed class ShowException : Exception
{
    internal ShowException(IReadOnlyList<Diagnostic> errors, IReadOnlyCollection<string> files)
        : base(string.Join('\n', errors))
    {
        Errors = errors;
        Files = files;
    }

    internal IReadOnlyList<Diagnostic> Errors { get; }

    /// <summary>Full paths of every file that was asked for, found or not: a change to one may fix the show.</summary>
    internal IReadOnlyCollection<string> Files { get; }
}
