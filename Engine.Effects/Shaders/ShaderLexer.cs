using System.Text.RegularExpressions;
using Cascade.Core.Reading;

namespace Cascade.Effects.Shaders;

internal enum ShaderTokenKind { Number, Name, Sign, End }

/// <summary>A word of a shader, which begins at index <c>Start</c> of its code.</summary>
internal readonly record struct ShaderToken(ShaderTokenKind Kind, string Text, int Start)
{
    public string Quoted => Kind == ShaderTokenKind.End ? "the end of the code" : Spelling.Quote(Text);
}

/// <summary>Hands out a shader's words one by one.</summary>
internal sealed partial class ShaderLexer
{
    private readonly YamlScalar code;

    public ShaderLexer(YamlScalar code)
    {
        this.code = code;
        Next = Scan(code, 0);
    }

    public ShaderToken Next { get; private set; }

    public ShaderToken Take()
    {
        ShaderToken taken = Next;
        Next = Scan(code, taken.Start + taken.Text.Length);
        return taken;
    }

    /// <summary>Takes the next word if it is this one.</summary>
    public bool Take(string word)
    {
        if (!Spelling.Same(Next.Text, word))
            return false;
        Take();
        return true;
    }

    private static ShaderToken Scan(YamlScalar code, int from)
    {
        string text = code.Text;
        int start = from + Blank().Match(text, from).Length;
        if (start == text.Length)
            return new(ShaderTokenKind.End, "", start);
        if (text.AsSpan(start).StartsWith("/*"))
            throw new BadInputException("this comment never ends; close it with */", code.PlaceOf(start));
        if (Word().Match(text, start) is { Success: true } word)
            return new(Enum.GetValues<ShaderTokenKind>().First(kind => word.Groups[kind.ToString()].Success), word.Value, start);
        throw new BadInputException(text[start] switch
        {
            '{' or '}' or '[' or ']' => "a shader has no blocks or lists; use let lines, round brackets and ?:",
            '"' or '\'' => "a shader has no text; remove the quotes, and write a colour as rgb(1, 0.5, 0)",
            _ => $"{Spelling.Quote(System.Globalization.StringInfo.GetNextTextElement(text, start))} means nothing in a shader; "
                + "remove it, or write one of + - * / % < > ? :",
        }, code.PlaceOf(start));
    }

    [GeneratedRegex(@"\G(?>\s+|(?://|\#).*|/\*[\s\S]*?\*/)*")]
    private static partial Regex Blank();

    // A number takes in the letters after it, so that 2x and 5s are refused whole.
    [GeneratedRegex(@"\G(?:(?<Number>(?:0[xX]|\.?[0-9][0-9.]*(?:[eE][-+][0-9])?)\w*)|(?<Name>[\p{L}_]\w*)"
        + @"|(?<Sign>[<>=!]=|&&|\|\||<<|>>|\*\*|[-+*/%<>=!&|^~?:(),;.]))")]
    private static partial Regex Word();
}
