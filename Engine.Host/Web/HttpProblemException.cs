namespace Cascade.Host.Web;

/// <summary>Ends a request with an HTTP status and a problem document, whose detail is the message.</summary>
internal sealed class HttpProblemException(int status, string message) : Exception(message)
{
    public int Status => status;

    public IReadOnlyList<Editing.SourceFault>? Faults { get; init; }
}
