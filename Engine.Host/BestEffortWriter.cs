using System.Text;

namespace Cascade.Host;

/// <summary>Writes messages whose loss must not end a command or change its exit status: standard error may be full or closed.</summary>
internal sealed class BestEffortWriter(TextWriter destination) : TextWriter
{
    public override Encoding Encoding => destination.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            destination.Write(value);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere else to say it.
        }
    }
}
