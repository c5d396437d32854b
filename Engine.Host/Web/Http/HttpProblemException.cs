using System.ComponentModel;

namespace Cascade.Host.Web.Http;

internal sealed record SourceError(
    [property: Description("Relative to the show's folder.")] string File, int Line, int Column, string Message);

/// <summary>Ends a request with an HTTP status and a problem document, whose detail is the message.</summary>
internal sealed class HttpProblemException(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>The errors of a show that was refused.</summary>
    public IReadOnlyList<SourceError>? Errors { get; init; }
}
