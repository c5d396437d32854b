using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace Cascade.Core.Reading;

/// <summary>
/// YamlDotNet's scanner, which here stays at a comma until that is consumed. Its parser looks ahead twice after an anchored scalar in
/// braces, and would lose the comma of <c>{color: &amp;brand red, speed: 2}</c>.
/// </summary>
internal sealed class PeekingScanner(string text) : IScanner
{
    private readonly Scanner scanner = new(new StringReader(text));
    private bool isPeeking;

    public Mark CurrentPosition => scanner.CurrentPosition;

    public Token? Current => scanner.Current;

    public bool MoveNext() => isPeeking = scanner.MoveNext();

    public bool MoveNextWithoutConsuming() => isPeeking = (isPeeking && Current is FlowEntry) || scanner.MoveNextWithoutConsuming();

    public void ConsumeCurrent()
    {
        isPeeking = false;
        scanner.ConsumeCurrent();
    }
}
